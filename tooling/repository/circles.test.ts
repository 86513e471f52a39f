import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { readPackages, repositoryRoot, workspaceOf } from "../build/workspace";
import { importsOf } from "./imports";

function modulesImportedBy(file) {
  return importsOf(file)
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => join(dirname(file), `${specifier}.ts`));
}

function circleFrom(file, cleared, trail = []) {
  if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
  if (cleared.has(file)) return undefined;
  for (const imported of modulesImportedBy(file)) {
    const circle = circleFrom(imported, cleared, [...trail, file]);
    if (circle) return circle;
  }
  return void cleared.add(file);
}

test.each(readPackages())(
  "$name has no import circle, through values or through types",
  ({ directory, modules }) => {
    const src = join(directory, "src");
    const cleared = new Set();
    const circle = modules.map((module) => circleFrom(join(src, module), cleared)).find(Boolean);
    expect(circle?.map((file) => relative(src, file))).toBeUndefined();
  },
);

function entriesOf(folder) {
  return readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => name !== "node_modules" && !name.startsWith("."),
  );
}

function scriptsIn(folder) {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return scriptsIn(path);
    return /\.[jt]s$/.test(path) ? [path] : [];
  });
}

/** Returns the workspace that an import leads to. `#testing/clock` is `tooling/testing/clock`. */
function workspaceImported(specifier, file) {
  if (specifier.startsWith(".")) return workspaceOf(join(dirname(file), specifier));
  return workspaceOf(join(repositoryRoot, specifier.replace(/^#/, "tooling/")));
}

describe("the table of folders in docs/architecture.md", () => {
  const page = readFileSync(join(repositoryRoot, "docs/architecture.md"), "utf8");
  const order = page.match(/(?<=^\| `)tooling\/[\w-]+(?=`)/gm);

  test("has every folder of tooling", () => {
    const folders = entriesOf(join(repositoryRoot, "tooling"))
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `tooling/${name}`);
    expect(order.toSorted()).toEqual(folders.sort());
  });

  test.each(order)("has %s after every folder that it imports from", (folder) => {
    const later = order.slice(order.indexOf(folder) + 1);
    const fromLater = scriptsIn(join(repositoryRoot, folder)).flatMap((file) =>
      importsOf(file)
        .filter((specifier) => later.includes(workspaceImported(specifier, file)))
        .map((specifier) => `${relative(repositoryRoot, file)} imports ${specifier}`),
    );
    expect(fromLater).toEqual([]);
  });
});
