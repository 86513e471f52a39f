import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { resultInContentScript } from "../src/extension";
import { createProject, expected, IMPORTS } from "../src/project";

const FILES = {
  "page-memory.js": readFileSync(new URL("../fixtures/page-memory.js", import.meta.url), "utf8"),
  "main.js": `${IMPORTS}
    import { observePageMemory } from "./page-memory.js";
    globalThis.result = observe(libraries).then(async (seen) => [seen, await observePageMemory(libraries)]);`,
};

test.each([2, 3])("in a Firefox content script, with manifest %d", async (version) => {
  const root = createProject(inject("consumer"), `extension ${version}`, FILES);
  const outdir = join(root, "out");
  buildSync({ absWorkingDir: root, entryPoints: ["main.js"], outdir, bundle: true });
  expect(await resultInContentScript(outdir, version)).toEqual([
    expected,
    {
      isPageMemory: true,
      faults: {},
      isClosed: true,
      failure: expect.stringMatching(/^FAILED: TypeError: .*BigInt.* on line 1$/),
      spent: expect.stringContaining("has already been read or cancelled"),
      largeBlob: `"${createHash("sha1").update(new Uint8Array(34_000_000)).digest("hex")}"`,
    },
  ]);
});
