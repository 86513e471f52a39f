// The root package, `isobase`, is a copy of every package's build under a subpath.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { builtFiles } from "./dist";
import { CODE_EXTENSIONS, type Format, locationIn, ROOT_ENTRIES, SIDE_EFFECTS } from "./export-map";
import { copyBuiltFile, relativePath } from "./source-maps";
import { type Package, readPackages, subpathOf } from "./workspace";

/** Writes a file that re-exports `target`, with the statements that `forward` returns. */
function writeForwarder(
  path: string,
  target: string,
  forward: (specifier: string) => string,
): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${forward(JSON.stringify(relativePath(path, target)))}\n`);
}

const importOnly = (from: string): string => `import ${from};`;

/** Writes an entry point's file for every export condition, even if its package has only one build. */
function writeEntries(dist: string, pkg: Package, entryPoint: string): void {
  const entry = locationIn(join(dist, ROOT_ENTRIES), subpathOf(pkg, entryPoint));
  const built = locationIn(join(dist, pkg.name), entryPoint);
  const hasDefault = /\bas default\b/.test(readFileSync(built.code("portable", "esm"), "utf8"));
  const reexport = (from: string): string =>
    `export * from ${from};${hasDefault ? `\nexport { default } from ${from};` : ""}`;
  const forwarders = { esm: reexport, cjs: (from: string) => `module.exports = require(${from});` };
  const typeForwarders = {
    esm: reexport,
    cjs: (from: string) => `import entry = require(${from});\nexport = entry;`,
  };

  for (const format of ["esm", "cjs"] as Format[]) {
    const types = built.types(format).replace(/d\.c?ts$/, CODE_EXTENSIONS[format]);
    // This entry point declares no exports, so there is nothing to re-export.
    const forwardTypes = entryPoint === SIDE_EFFECTS ? importOnly : typeForwarders[format];
    writeForwarder(entry.types(format), types, forwardTypes);
    for (const platform of ["portable", "node"] as const) {
      const build = pkg.platforms.includes(platform) ? platform : "portable";
      writeForwarder(entry.code(platform, format), built.code(build, format), forwarders[format]);
    }
  }
}

/** Copies a package's build into `dist`, and makes it import the other packages through `rootName`. */
function copyBuild(dist: string, pkg: Package, rootName: string): void {
  const built = join(pkg.directory, "dist");
  for (const file of builtFiles(pkg.directory)) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    const text = readFileSync(join(built, file), "utf8");
    const renamed = text.replace(/(?<=["'])@isobase\//g, `${rootName}/`);
    copyBuiltFile(join(built, file), join(dist, pkg.name, file), renamed, dist);
  }
}

/** Fills `dist` from the built packages, for a root package that will be installed as `rootName`. */
export function assembleRootPackage(dist: string, rootName = "isobase"): void {
  rmSync(dist, { recursive: true, force: true });
  for (const pkg of readPackages()) {
    copyBuild(dist, pkg, rootName);
    for (const entryPoint of pkg.entryPoints) writeEntries(dist, pkg, entryPoint);
  }
}
