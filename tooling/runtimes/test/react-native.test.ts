import { beforeAll, expect, inject, test } from "vitest";
import { recipe } from "#testing/recipes";
import { createProject, expected, IMPORTS } from "../../checks/src/project";
import { bundleWithMetro, runOnHermes } from "../src/react-native";

const consumer = inject("consumer");

const MAIN = `${IMPORTS}
  const nested = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => [inner], []);
  const attempt = (run) => { try { return run(); } catch (error) { return String(error); } };
  const { parse, stringify } = libraries.json;
  const deep = [500, 520].map((depth) => [
    attempt(() => stringify(nested(depth)).length),
    attempt(() => parse("[".repeat(depth) + "]".repeat(depth)).length),
  ]);
  observe(libraries).then((seen) => print(JSON.stringify({ seen, deep })));`;

let result;
beforeAll(async () => {
  const root = createProject(consumer, "react native", { "main.js": MAIN });
  result = JSON.parse(await runOnHermes(await bundleWithMetro(consumer, root)));
});

test("bundled by Metro with the stock preset, on Hermes, all but Blobs conform", () => {
  const withoutBlobs = Object.keys(expected).filter((name) => !/archives|Blobs/.test(name));
  const pick = (results) => Object.fromEntries(withoutBlobs.map((name) => [name, results[name]]));
  expect(pick(result.seen)).toEqual(pick(expected));
});

test("nesting that is too deep for Hermes's JSON is called that", () => {
  const tooDeep = expect.stringMatching(/^RangeError: .* nested deeper than this engine allows/);
  expect(result.deep).toEqual([
    [1000, 1],
    [tooDeep, tooDeep],
  ]);
});

test("the manual's recipe runs", async () => {
  const root = createProject(consumer, "react native recipe", {
    "main.js": recipe("index.js, in React Native"),
  });
  expect(await runOnHermes(await bundleWithMetro(consumer, root))).toBe("héllo\n");
});

test("the recipe needs package exports, which are off before React Native 0.79", async () => {
  const root = createProject(consumer, "older react native", {
    "main.js": recipe("index.js, in React Native"),
  });
  await expect(bundleWithMetro(consumer, root, { packageExports: false })).rejects.toThrow(
    "Unable to resolve module @isobase/buffer/global",
  );
});

test("the shims need no package exports", async () => {
  const root = createProject(consumer, "older react native with shims", {
    "main.js": `
      import { Buffer } from "@isobase/buffer-shim";
      import { fromUtf8ToBase64 } from "@isobase/fluid-shim";
      print(Buffer.from(fromUtf8ToBase64("héllo"), "base64").toString());`,
  });
  const bundle = await bundleWithMetro(consumer, root, { packageExports: false });
  expect(await runOnHermes(bundle)).toBe("héllo\n");
});
