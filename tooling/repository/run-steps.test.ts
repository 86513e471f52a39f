import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderForTest } from "#testing/folder";

const RUNNER = new URL("../run-steps.js", import.meta.url);
const node = (source, ...args) => ({ pnpm: ["exec", "node", "-e", source, "--", ...args] });

function outcomeOf(steps) {
  const cwd = folderForTest();
  writeFileSync(join(cwd, "package.json"), "{}");
  writeFileSync(
    join(cwd, "task.mjs"),
    `import { runSteps } from ${JSON.stringify(RUNNER)};
    process.exitCode = runSteps(${JSON.stringify(steps)});`,
  );
  return spawnSync(process.execPath, ["task.mjs"], { cwd, encoding: "utf8" });
}

test("a step gets its arguments unchanged, and the task ends at the first step that fails", () => {
  const args = [
    "two words",
    'a "quote"',
    "it's",
    "$HOME",
    "%PATH%",
    "a&b|c",
    "^*",
    "C:\\a b\\",
    "",
  ];
  const { status, stdout } = outcomeOf([
    { saying: "First...", ...node("console.log(JSON.stringify(process.argv.slice(1)))", ...args) },
    node("process.exitCode = 3"),
    { saying: "Never", ...node("") },
  ]);
  expect({ status, stdout }).toEqual({ status: 3, stdout: `First...\n${JSON.stringify(args)}\n` });
});
