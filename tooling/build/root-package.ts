// The root package, `isobase`, is a copy of every package's build under a subpath.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { CODE_EXTENSIONS, type Format, locationIn, ROOT_ENTRIES, SIDE_EFFECTS } from "./export-map";
import { type Package, readPackages, subpathOf } from "./workspace";

function writeForwarder(
  path: string,
  target: string,
  forward: (specifier: string) => string,
): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    `${forward(JSON.stringify(relative(dirname(path), target).replaceAll("\\", "/")))}\n`,
  );
}

const importOnly = (from: string): string => `import ${from};`;

/** Gives an entry point a file for every condition, also where its package has only one build. */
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
    // Declarations with no export are no module, and can only be imported.
    const forwardTypes = entryPoint === SIDE_EFFECTS ? importOnly : typeForwarders[format];
    writeForwarder(entry.types(format), types, forwardTypes);
    for (const platform of ["portable", "node"] as const) {
      const build = pkg.platforms.includes(platform) ? platform : "portable";
      writeForwarder(entry.code(platform, format), built.code(build, format), forwarders[format]);
    }
  }
}

/** Copies the packages' builds into `dist`, where they import each other through the root package. */
export function assembleRootPackage(dist: string): void {
  rmSync(dist, { recursive: true, force: true });
  for (const { name, directory } of readPackages()) {
    cpSync(join(directory, "dist"), join(dist, name), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    const path = join(dist, file);
    writeFileSync(path, readFileSync(path, "utf8").replace(/(["'])@isobase\//g, "$1isobase/"));
  }
  for (const pkg of readPackages()) {
    for (const entryPoint of pkg.entryPoints) writeEntries(dist, pkg, entryPoint);
  }
}
