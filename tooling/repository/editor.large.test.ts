// What a contributor's editor does with a test file: it asks TypeScript's server about it, and runs it.

import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { findOnPath } from "#testing/programs";
import { run } from "#testing/run";
import { repositoryRoot } from "../build/workspace";
import { startLanguageServer } from "./language-server";

const TIMEOUT_MS = 600_000;

describe("TypeScript's server", { timeout: TIMEOUT_MS }, () => {
  const { ask, stop } = startLanguageServer();
  afterAll(stop);

  /** Opens a file with a line added at its top, and returns the place just before that line's end. */
  async function openWith(path, firstLine) {
    const file = join(repositoryRoot, path);
    const fileContent = `${firstLine}\n${readFileSync(file, "utf8")}`;
    await ask("updateOpen", { openFiles: [{ file, fileContent }] });
    return { file, line: 1, offset: firstLine.length - 1 };
  }

  test.each([
    ["packages/json/src/parse.test.ts", "@isobase/buffer", "toBase64", "packages/buffer/src/"],
    ["packages/events/src/index.test-d.ts", "@isobase/core", "Lazy", "packages/core/src/"],
    ["apps/notepad/test/notepad.test.ts", "#testing/browsers", "launch", "tooling/testing/"],
    ["tooling/checks/test/size.test.ts", "#buffer-reference/subjects", "casesOf", "tooling/buffer"],
  ])("shows no error in %s, and knows the exports of %s", async (path, from, name, folder) => {
    const place = await openWith(path, `import * as added from "${from}"; added.${name};`);
    expect(await ask("semanticDiagnosticsSync", place)).toEqual([]);
    const [definition] = await ask("definition", place);
    expect(definition.file).toContain(folder);
    const { entries } = await ask("completionInfo", place);
    expect(entries.map((entry) => entry.name)).toContain(name);
  });

  test("still checks a source file strictly", async () => {
    const place = await openWith("packages/json/src/parse.ts", "export function added(value) {}");
    expect(await ask("semanticDiagnosticsSync", place)).toMatchObject([
      { text: "Parameter 'value' implicitly has an 'any' type." },
    ]);
  });
});

/** Returns PATH without pnpm. Node may be in the same folder as pnpm, so it gets a folder of links. */
function pathWithoutPnpm() {
  const links = folderForTest();
  for (const name of ["node", "npm", "npx"]) symlinkSync(findOnPath([name]), join(links, name));
  const others = process.env.PATH.split(delimiter).filter(
    (each) => !existsSync(join(each, "pnpm")),
  );
  return [links, ...others].join(delimiter);
}

// Vitest deletes and rebuilds `dist`, which other tests are reading, so this one works in a clone.
test("Vitest builds what a test needs without pnpm on PATH", { timeout: TIMEOUT_MS }, async () => {
  const clone = folderForTest();
  await run(repositoryRoot, "git", ["clone", "--quiet", ".", clone]);
  const install = [
    "install",
    "--frozen-lockfile",
    "--filter=isobase",
    "--filter=@isobase/async...",
  ];
  await run(clone, "npm", ["run", "pnpm", "--", ...install], TIMEOUT_MS);
  const vitest = ["node_modules/.bin/vitest", "run", "--project=node", "async/src/index.node.test"];
  await run(clone, "env", [`PATH=${pathWithoutPnpm()}`, ...vitest], TIMEOUT_MS);
  expect(existsSync(join(clone, "packages/async/dist/portable/esm/index.js"))).toBe(true);
});
