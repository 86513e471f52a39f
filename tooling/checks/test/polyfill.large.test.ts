import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { hasOldBuffer } from "#testing/old-buffer";
import { resultOfBundle } from "#testing/page";
import { run } from "#testing/run";
import { settingsOf } from "../src/bundler-settings";
import { bundlers } from "../src/bundlers";

const consumer = inject("consumer");

function copyOfFixture(fixture, name = fixture) {
  const root = join(consumer, name);
  cpSync(new URL(`../fixtures/${fixture}`, import.meta.url), root, { recursive: true });
  return root;
}

async function observedOnNode(root) {
  const script = 'console.log(JSON.stringify(await (await import("./observe.js")).observe()))';
  return JSON.parse(await run(root, process.execPath, ["--input-type=module", "-e", script]));
}

let browsers = [];
beforeAll(async () => {
  browsers = await Promise.all(browserNames.map(launch));
});
afterAll(() => Promise.all(browsers.map((browser) => browser.close())));

test.each([
  ["vite", "vite.config.js"],
  ["webpack", "webpack.config.js"],
  ["esbuild", "esbuild's options"],
])("old libraries bundled by %s on the alias do what they do on Node", async (name, title) => {
  const root = copyOfFixture("old-libraries");
  const out = join(root, `by-${name}`);
  await bundlers[name]({ root, out, settings: settingsOf(title, consumer) });
  const observed = await observedOnNode(root);
  for (const browser of browsers) {
    expect(await resultOfBundle(browser, out)).toEqual({
      setsGlobal: false,
      isOurs: true,
      observed,
    });
  }
  expect(hasOldBuffer(out)).toBe(false);
});

const SPELLINGS_AND_GLOBAL = `
  import "@isobase/buffer/global";
  import { IsoBuffer } from "@isobase/buffer";
  import { spellings } from "./spellings.js";
  globalThis.result = [globalThis.Buffer, ...spellings].every((each) => each === IsoBuffer);`;

const resolvedPath = () => {
  const polyfill = createRequire(join(consumer, "config.js")).resolve("@isobase/buffer/polyfill");
  return { alias: { buffer: polyfill, "buffer/index.js": polyfill } };
};

test.each([
  ["rollup", "its recipe", () => settingsOf("rollup.config.js", consumer)],
  [
    "webpack",
    "a resolved path",
    () => settingsOf("webpack.config.cjs, with a resolved path", consumer),
  ],
  ["esbuild", "a resolved path", resolvedPath],
  [
    "vite",
    "a resolved path",
    () => ({
      resolve: { alias: [{ find: /^buffer\b.*/, replacement: resolvedPath().alias.buffer }] },
    }),
  ],
])("with %s and %s, every spelling and the global are IsoBuffer", async (name, _, settings) => {
  const root = copyOfFixture("old-libraries", `spellings-${name}`);
  writeFileSync(join(root, "main.js"), SPELLINGS_AND_GLOBAL);
  const out = join(root, "out");
  await bundlers[name]({ root, out, settings: settings() });
  expect([await resultOfBundle(browsers[0], out), hasOldBuffer(out)]).toEqual([true, false]);
});

test("with no alias, the old package is what a bundle gets, and that is noticed", async () => {
  const root = copyOfFixture("old-libraries", "no-alias");
  writeFileSync(join(root, "main.js"), SPELLINGS_AND_GLOBAL);
  await bundlers.esbuild({ root, out: join(root, "out") });
  expect(hasOldBuffer(join(root, "out"))).toBe(true);
});

test("bson, Stellar, protobufjs, msgpackr, cbor-x and avsc do what they do on Node", async () => {
  const root = copyOfFixture("heavy-libraries");
  const out = join(root, "out");
  // The `util` package reads `process`, and protobufjs finds Buffer through `global`.
  const banner = { js: "globalThis.process = { env: {} }; globalThis.global = globalThis;" };
  await bundlers.esbuild({
    root,
    out,
    settings: { ...settingsOf("esbuild's options", consumer), banner },
  });
  const observed = await observedOnNode(root);
  for (const browser of browsers) expect(await resultOfBundle(browser, out)).toEqual(observed);
});
