import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { publint } from "publint";
import ts from "typescript";
import { describe, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { locationFields, rootLocationFields } from "../../build/export-map";
import { readFluidShim, readManifest, readPackages, repositoryRoot } from "../../build/workspace";

const consumer = inject("consumer");
const here = fileURLToPath(new URL("..", import.meta.url));
const packages = readPackages();

/** The names that a file uses without declaring them, and the modules that it imports. */
function outsideReferences(path) {
  const program = ts.createProgram([path], {
    allowJs: true,
    noLib: true,
    noResolve: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const names = ts
    .preProcessFile(readFileSync(path, "utf8"), true, true)
    .importedFiles.map(({ fileName }) => fileName);
  const visit = (node) => {
    const isMember =
      ts.isPropertyAccessExpression(node.parent) &&
      node.parent.name === node &&
      node.parent.expression.getText() !== "globalThis";
    if (ts.isIdentifier(node) && !isMember && !checker.getSymbolAtLocation(node))
      names.push(node.text);
    node.forEachChild(visit);
  };
  program.getSourceFile(path).forEachChild(visit);
  return names;
}

describe.each([...packages, readFluidShim()])("$name", (pkg) => {
  const installed = join(consumer, "node_modules", pkg.manifest.name);
  const tarball = join(consumer, `isobase-${pkg.name}-${pkg.manifest.version}.tgz`);
  const built = (platform, format, entry) =>
    join(installed, "dist", platform, format, `${entry}.${format === "esm" ? "js" : "cjs"}`);

  test("passes publint and Are the Types Wrong", async () => {
    expect((await publint({ pkgDir: installed, pack: false, level: "warning" })).messages).toEqual(
      [],
    );
    expect(await run(here, "pnpm", ["exec", "attw", tarball, "--no-definitely-typed"])).toContain(
      "No problems found",
    );
  });

  test("ships its build, sources, README, changelog and licence, and a current export map", () => {
    expect(readdirSync(installed).sort()).toEqual([
      "CHANGELOG.md",
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
      // The shim has no source of its own. It keeps its copy of the other packages' sources in `dist`.
      ...(pkg.name === "fluid-shim" ? [] : ["src"]),
    ]);
    const files = readdirSync(installed, { recursive: true });
    expect(files.filter((file) => /\.test(-d)?\.ts$/.test(file))).toEqual([]);
    expect(readManifest(installed)).toMatchObject(locationFields(pkg));
  });

  const isForNode = (entry) => entry === "node" || (pkg.name === "io" && entry === "index");

  test.each(pkg.entryPoints.filter((entry) => !isForNode(entry) && entry !== "global"))(
    "%s uses no Node global, Node module or `window` in the portable build",
    (entry) => {
      const references = outsideReferences(built("portable", "cjs", entry));
      expect(references).toContain("Object");
      expect(
        references.filter((name) => /^(Buffer|process|window|global|node:.*)$/.test(name)),
      ).toEqual([]);
    },
  );

  test.each(pkg.entryPoints.filter((entry) => entry !== "global"))(
    "%s has the same exports in every build, and importing it does no work",
    async (entry) => {
      const files = pkg.platforms.flatMap((platform) =>
        ["esm", "cjs"].map((format) => built(platform, format, entry)),
      );
      const { surfaces, work } = JSON.parse(
        await run(consumer, process.execPath, [join(here, "fixtures/import-quietly.js"), ...files]),
      );
      expect(work).toEqual([]);
      expect(surfaces[0].length).toBeGreaterThan(["node", "redis"].includes(entry) ? 0 : 1);
      expect(surfaces).toEqual(files.map(() => surfaces[0]));
    },
  );
});

test("the root package offers every entry point, and has every outside dependency", () => {
  const root = readManifest(repositoryRoot);
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(root).toMatchObject(rootLocationFields(packages));
  expect(root.dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith("@isobase/"))),
  );
});

test("the shim has the polyfill's exports, for require and for import, and no dependency", async () => {
  const script = `
    import * as shim from "@isobase/buffer-shim";
    import * as polyfill from "@isobase/buffer/polyfill";
    const names = [Object.keys(shim.default), Object.keys(shim), Object.keys(polyfill)];
    console.log(JSON.stringify(names.map((list) => list.filter((name) => !/default|module.exports/.test(name)).sort())));`;
  const [required, imported, expected] = JSON.parse(
    await run(consumer, process.execPath, ["--input-type=module", "-e", script]),
  );
  expect([required, imported]).toEqual([expected, expected]);
  expect(
    readManifest(join(consumer, "node_modules/@isobase/buffer-shim")).dependencies,
  ).toBeUndefined();
});

test("the Fluid shim has the drop-in's exports, and needs no other package of ours", async () => {
  const script = `console.log(JSON.stringify(["@isobase/fluid", "@isobase/fluid-shim"].map((name) => Object.keys(require(name)))))`;
  const [dropIn, shim] = JSON.parse(
    await run(consumer, process.execPath, ["--input-type=commonjs", "-e", script]),
  );
  expect(shim).toEqual(dropIn);
  expect(readFluidShim().manifest.dependencies).toEqual(readManifest(repositoryRoot).dependencies);
});

test("every class has its own name in Node's CommonJS build", async () => {
  const names = packages.map(({ manifest }) => manifest.name);
  const script = `console.log(${JSON.stringify(names)}.flatMap((name) => Object.values(require(name))).map((each) => each?.name).join())`;
  const printed = await run(consumer, process.execPath, ["--input-type=commonjs", "-e", script]);
  expect(printed).toContain(",StringDecoder,");
  expect(printed).not.toMatch(/\b[A-Z]\w*[a-z]\d\b/);
});
