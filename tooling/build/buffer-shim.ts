// Builds @isobase/buffer-shim: the portable polyfill and all that it imports, as one CommonJS file.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { writeDeclarations } from "./declarations";
import { clearDist, recordBuiltFiles } from "./dist";
import { relocateSourceMap } from "./source-maps";
import { BROWSERIFY_TARGET, BUILD_TSCONFIG, repositoryRoot } from "./workspace";

const folder = join(repositoryRoot, "packages/buffer-shim");
const source = join(repositoryRoot, "packages/buffer/src/polyfill.ts");

/**
 * Replaces the `export { … }` statement at the end of an ESM bundle with CommonJS exports.
 *
 * As in the `buffer` package, the exports are plain assignments, because Node and Rollup can find their
 * names in that form. There is no `__esModule` mark, so a default import returns the same object as
 * `require`. esbuild's own CommonJS output has neither property.
 */
function withCommonJsExports(bundle: string): string {
  const [code, exportList] = bundle.split(/^export \{/m);
  const exported = [...exportList.matchAll(/^ +(?:(\w+) as )?(\w+)/gm)];
  const assignments = exported
    .filter(([, , name]) => name !== "default")
    .map(([, local, name]) => `exports.${name} = ${local ?? name};`);
  // esbuild renames a function such as `atob` to `atob2` if the code also uses a global of that name.
  const renamings = exported
    .filter(([, local]) => code.includes(`function ${local}(`))
    .map(([, local, name]) => `Object.defineProperty(${local}, "name", { value: "${name}" });`);
  // This copies the default export's getter and setter for `INSPECT_MAX_BYTES`.
  const [, defaultExport] = exported.find(([, , name]) => name === "default")!;
  const liveSettings = `Object.defineProperties(exports, Object.getOwnPropertyDescriptors(${defaultExport}));`;
  return [code, ...renamings, ...assignments, liveSettings].join("\n");
}

clearDist(folder);

const [map, bundle] = buildSync({
  absWorkingDir: folder,
  entryPoints: [source],
  outfile: "index.js",
  tsconfig: BUILD_TSCONFIG,
  bundle: true,
  format: "esm",
  target: BROWSERIFY_TARGET,
  banner: { js: '"use strict";' },
  sourcemap: "external",
  sourcesContent: false,
  write: false,
}).outputFiles;
writeFileSync(map.path, map.text);
writeFileSync(
  bundle.path,
  `${withCommonJsExports(bundle.text)}\n//# sourceMappingURL=index.js.map\n`,
);

await writeDeclarations({ entries: { index: source }, folder, extensions: ["d.ts"], external: [] });

for (const name of ["index.js.map", "index.d.ts.map"]) {
  relocateSourceMap(join(folder, name), join(folder, name), join(folder, "dist"));
}
recordBuiltFiles(folder);
