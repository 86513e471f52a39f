// Some lists are written by hand. Each test here fails if a package or an entry point is missing from one.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { locationFields, rootLocationFields } from "../build/export-map";
import { readManifest, readPackages, repositoryRoot } from "../build/workspace";
import { budgets } from "../checks/src/budgets";
import { publicEntryPoints } from "../checks/src/entry-points";
import { importsOf } from "./imports";

const LIBRARIES = "tooling/checks/fixtures/libraries.js";
const CONFORMANCE = "tooling/checks/fixtures/conformance.js";

/** These read files, so they cannot be in a browser's bundle or in the conformance run. */
const ONLY_FOR_NODE = ["@isobase/io", "@isobase/json/node"];

/** Every other package needs a budget for at least one import. */
const WITHOUT_BUDGET = ["@isobase/fluid", "@isobase/io", "@isobase/rate-limit"];

const packages = readPackages();
const packageNames = packages.map(({ manifest }) => manifest.name);
const read = (path) => readFileSync(join(repositoryRoot, path), "utf8");
const missingFrom = (list, wanted) => wanted.filter((item) => !list.includes(item));

test("the export maps have every entry point (`pnpm run exports` renews them)", () => {
  for (const pkg of packages) expect(pkg.manifest).toMatchObject(locationFields(pkg));
  expect(readManifest(repositoryRoot)).toMatchObject(rootLocationFields(packages));
});

test("tooling/checks/package.json depends on every package, so that turbo builds it first", () => {
  const { devDependencies } = readManifest(join(repositoryRoot, "tooling/checks"));
  expect(missingFrom(Object.keys(devDependencies), packageNames)).toEqual([]);
});

test("README.md has every package in its table", () => {
  const listed = read("README.md").match(/(?<=^\| \[`)@isobase\/[\w-]+/gm);
  expect(missingFrom(listed, packageNames)).toEqual([]);
});

test("tooling/checks/src/budgets.ts has a budget for every package", () => {
  const budgeted = budgets.map(([, from]) => from);
  expect(missingFrom([...budgeted, ...WITHOUT_BUDGET], packageNames)).toEqual([]);
});

test(`${LIBRARIES} imports every entry point`, () => {
  const imported = importsOf(join(repositoryRoot, LIBRARIES));
  expect(missingFrom([...imported, ...ONLY_FOR_NODE], publicEntryPoints)).toEqual([]);
});

test(`${CONFORMANCE} uses everything in libraries.js`, () => {
  const names = read(LIBRARIES).match(/(?<=import \* as )\w+/g);
  const used = read(CONFORMANCE).match(/\w+(?=\.\w)|(?<== )\w+(?=;)/g);
  expect(missingFrom(used, names)).toEqual([]);
});

/** Returns the folder names of a package and of all the packages that it needs. */
function withDependencies(name) {
  const { dependencies = {} } = readManifest(join(repositoryRoot, "packages", name));
  const ours = packages.filter(({ manifest }) => manifest.name in dependencies);
  return [name, ...ours.flatMap((pkg) => withDependencies(pkg.name))];
}

test.each(packages)(
  "packages/$name/turbo.json lists as inputs the packages that only its tests import",
  ({ name, directory }) => {
    const imported = readdirSync(join(directory, "src"), { recursive: true })
      .filter((path) => path.endsWith(".ts"))
      .flatMap((path) => importsOf(join(directory, "src", path)))
      .flatMap((specifier) => specifier.match(/(?<=^@isobase\/)[\w-]+/) ?? []);
    const settings = `packages/${name}/turbo.json`;
    const hasSettings = existsSync(join(repositoryRoot, settings));
    const inputs = hasSettings ? read(settings).match(/(?<=packages\/)[\w-]+/g) : [];
    const known = [name, ...inputs].flatMap(withDependencies);
    expect(missingFrom(known, [...new Set(imported)])).toEqual([]);
  },
);
