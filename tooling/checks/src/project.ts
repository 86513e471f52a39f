import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";

/** The first lines of a module that runs the conformance run. */
export const IMPORTS = `
  import * as libraries from "./libraries.js";
  import { observe } from "./conformance.js";
`;

export const REQUIRES = `
  const libraries = require("./libraries.cjs");
  const { observe } = require("./conformance.cjs");
`;

/** The conformance run's imports, for a project that has the root package. */
export function librariesFromRootPackage(): string {
  const source = readFileSync(new URL("../fixtures/libraries.js", import.meta.url), "utf8");
  return source.replaceAll("@isobase/", "isobase/");
}

/** Makes a folder in `consumer` with the given files, and the conformance run as ESM and as CommonJS. */
export function createProject(
  consumer: string,
  name: string,
  files: Record<string, string>,
): string {
  const root = join(consumer, name.replace(/\W+/g, "-"));
  mkdirSync(root, { recursive: true });
  for (const module of ["libraries", "conformance"]) {
    const source = new URL(`../fixtures/${module}.js`, import.meta.url);
    cpSync(source, join(root, `${module}.js`));
    writeFileSync(
      join(root, `${module}.cjs`),
      transformSync(readFileSync(source, "utf8"), { format: "cjs" }).code,
    );
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text);
  return root;
}

export const expected: unknown = JSON.parse(
  readFileSync(new URL("../fixtures/expected.json", import.meta.url), "utf8"),
);
