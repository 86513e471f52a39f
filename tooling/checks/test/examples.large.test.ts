import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { readManifest, repositoryRoot } from "../../build/workspace";
import { readExamples, withAssertions } from "../src/examples";
import { compile } from "../src/typescript";

const folder = join(inject("consumer"), "examples");
const examples = readExamples();

// The README's example imports the root package, which the consumer has only as a tarball.
beforeAll(async () => {
  const root = join(folder, "node_modules/isobase");
  const tarball = `../../../isobase-${readManifest(repositoryRoot).version}.tgz`;
  mkdirSync(root, { recursive: true });
  await run(root, "tar", ["-xzf", tarball, "--strip-components=1"]);
});

function runExample({ name, source }) {
  writeFileSync(
    join(folder, `${name}.js`),
    transformSync(withAssertions(source), { loader: "ts", target: "node20" }).code,
  );
  return run(folder, process.execPath, [`${name}.js`]);
}

test("every example in the manual and the doc comments compiles", async () => {
  for (const { name, source } of examples) writeFileSync(join(folder, `${name}.ts`), source);
  const files = examples.map(({ name }) => `${name}.ts`);
  expect(await compile("typescript", folder, files, { module: "node16" })).toBe("");
});

test.each(examples)("$name runs, and its claims hold", async (example) => {
  await expect(runExample(example)).resolves.toBeTypeOf("string");
});

test.each(["1 + 1; // => 3", "JSON.parse('1'); // throws: Unexpected"])(
  "a false claim fails: %s",
  async (source) => {
    await expect(runExample({ name: "false-claim", source })).rejects.toThrow("AssertionError");
  },
);
