import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { readFluidShim, readPackages, repositoryRoot } from "../../build/workspace";
import { bundledSize } from "../src/budgets";
import { exportsOf, RESULT_HELPERS } from "../src/exported-symbols";
import { installAlone } from "../src/install-alone";
import { compile, compilers } from "../src/typescript";

const consumer = inject("consumer");
const OPTIONS = { module: "node16", lib: ["es2022"] };

/** For each package, its public entry points and their declarations. */
const entries = Object.fromEntries([
  ...[...readPackages(), readFluidShim()].map(({ manifest: { name }, entryPoints }) => [
    name,
    entryPoints
      .filter((entry) => entry !== "internal" && entry !== "global")
      .map((entry) => [entry === "index" ? name : `${name}/${entry}`, `dist/types/${entry}.d.ts`]),
  ]),
  ["@isobase/buffer-shim", [["@isobase/buffer-shim", "index.d.ts"]]],
]);

const projects = {};
beforeAll(async () => {
  for (const name of Object.keys(entries)) projects[name] = await installAlone(consumer, name);
  return () => Object.values(projects).forEach(({ remove }) => remove());
}, 600_000);

const fileOf = (name, path) => join(projects[name].folder, "node_modules", name, path);

test.each(Object.values(entries).flat())(
  "a project that emits declarations can export every value that it gets from %s",
  async (specifier, types) => {
    const name = specifier.split("/", 2).join("/");
    const { folder } = projects[name];
    const results = exportsOf(fileOf(name, types)).flatMap((each) => each.results);
    const lines = results.map((result, index) => `export const result${index} = ${result};`);
    writeFileSync(
      join(folder, "results.ts"),
      [`import * as library from "${specifier}";`, RESULT_HELPERS, ...lines].join("\n"),
    );
    expect(results).not.toEqual([]);
    expect(
      await compile("typescript", folder, ["results.ts"], { ...OPTIONS, declaration: true }),
    ).toBe("");
  },
);

describe.each([
  ["@isobase/fluid-shim", "@isobase/fluid"],
  ["@isobase/buffer-shim", "@isobase/buffer/polyfill"],
])("%s", (shim, original) => {
  test.each(compilers)("has types of its own for %s, as ESM and as CommonJS", async (compiler) => {
    const { folder } = projects[shim];
    const files = ["use.ts", "use.cts"];
    const fixture = new URL(`../fixtures/consumer-types/${shim.split("/")[1]}.ts`, import.meta.url);
    for (const file of files) cpSync(fixture, join(folder, file));
    expect(await compile(compiler, folder, files, OPTIONS)).toBe("");
  });

  test.each(["require", "await import"])(
    "gives each class and function its name, by %s",
    async (load) => {
      const script = (name) => `(async () => {
      const exported = Object.entries(${load}("${name}")).filter(([, value]) => typeof value === "function");
      console.log(exported.map(([key, { name }]) => key + " is " + name).sort().join("\\n"));
    })()`;
      // The shim of `buffer` is the portable build everywhere.
      const flags = [
        "--input-type=commonjs",
        ...(shim.includes("buffer") ? ["--conditions=browser"] : []),
        "-e",
      ];
      const names = await run(projects[shim].folder, process.execPath, [...flags, script(shim)]);
      expect(names).toBe(await run(consumer, process.execPath, [...flags, script(original)]));
      expect(names).not.toMatch(/^(\w+) is (_\1\d*|\1\d+)$/m);
    },
  );
});

test("each import from the Fluid shim bundles at most 10% larger than from @isobase/fluid", () => {
  const shim = "@isobase/fluid-shim";
  const values = exportsOf(fileOf(shim, "dist/types/index.d.ts")).filter(({ isValue }) => isValue);
  const ratioOf = (name) =>
    bundledSize(projects[shim].folder, name, shim) / bundledSize(consumer, name, "@isobase/fluid");
  const ratios = values.map(({ name }) => [name, ratioOf(name)]);
  expect(ratios.length).toBeGreaterThan(25);
  expect(ratios.filter(([, ratio]) => ratio > 1.1)).toEqual([]);
});

test("the buffer shim, which is one file, bundles at most 10% larger than the whole polyfill", () => {
  const shim = "@isobase/buffer-shim";
  const all = exportsOf(fileOf(shim, "index.d.ts"))
    .filter(({ isValue }) => isValue)
    .map(({ name }) => name)
    .join();
  expect(bundledSize(projects[shim].folder, "Buffer", shim)).toBeLessThanOrEqual(
    1.1 * bundledSize(consumer, all, "@isobase/buffer/polyfill"),
  );
});

test.each(["0.32", "1", "original"])(
  "the Fluid shim has every value and type of fluid-common-utils-%s, on Node and in browsers",
  (version) => {
    const inFluid = createRequire(join(repositoryRoot, "packages/fluid/package.json"));
    const dist = dirname(inFluid.resolve(`fluid-common-utils-${version}`));
    const kindsIn = (file) =>
      exportsOf(file).map(({ name, isValue }) => `${isValue ? "value" : "type"} ${name}`);
    const published = ["index", "indexBrowser"].flatMap((name) =>
      kindsIn(join(dist, `${name}.d.ts`)),
    );
    const ours = kindsIn(fileOf("@isobase/fluid-shim", "dist/types/index.d.ts"));
    expect(published).toEqual(expect.arrayContaining(["value isArrayBuffer", "type ITimer"]));
    expect(published.filter((each) => !ours.includes(each))).toEqual([]);
  },
);
