// One quick case from each of the large test files in this folder.

import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { launch } from "#testing/browsers";
import { hasOldBuffer } from "#testing/old-buffer";
import { resultOfBundle } from "#testing/page";
import { run } from "#testing/run";
import { settingsOf } from "../src/bundler-settings";
import { bundlers } from "../src/bundlers";
import { IMPORT_EVERYTHING } from "../src/entry-points";
import { compile } from "../src/typescript";

const consumer = inject("consumer");

function copyOfFixture(name) {
  cpSync(new URL(`../fixtures/${name}`, import.meta.url), join(consumer, name), {
    recursive: true,
  });
  return join(consumer, name);
}

test("a real file of 20 MB goes into an archive and comes back", async () => {
  const printed = await run(consumer, process.execPath, [
    copyOfFixture("large-archive.js"),
    "20000000",
  ]);
  const { sizes, hashes } = JSON.parse(printed);
  expect([new Set(sizes), hashes[1]]).toEqual([new Set([20_000_000]), hashes[0]]);
});

test("old libraries bundled by esbuild on the alias run on our Buffer", async () => {
  const root = copyOfFixture("old-libraries");
  const out = join(root, "out");
  await bundlers.esbuild({ root, out, settings: settingsOf("esbuild's options", consumer) });
  const browser = await launch("chromium");
  onTestFinished(() => browser.close());
  expect([(await resultOfBundle(browser, out)).isOurs, hasOldBuffer(out)]).toEqual([true, false]);
});

test("a consumer of every package compiles", async () => {
  const options = { module: "node16", lib: ["es2022"] };
  const folder = copyOfFixture("consumer-types");
  writeFileSync(join(folder, "everything.ts"), IMPORT_EVERYTHING);
  expect(await compile("typescript-newest", folder, ["use.ts", "everything.ts"], options)).toBe("");
});
