// Builds @isobase/buffer-shim: the portable polyfill and all that it imports, as one CommonJS file.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build } from "tsup";
import { repositoryRoot } from "./workspace";

const folder = join(repositoryRoot, "packages/buffer-shim");
const source = join(repositoryRoot, "packages/buffer/src/polyfill.ts");
const tsconfig = join(repositoryRoot, "tooling/build/tsconfig.json");

const { outputFiles } = buildSync({
  absWorkingDir: folder,
  entryPoints: [source],
  tsconfig,
  bundle: true,
  format: "esm",
  target: "es2022",
  write: false,
});

// As in the `buffer` package, the exports are plain assignments, in which form Node and Rollup find
// their names, and nothing marks them as ESM, so that a default import gives the same object.
const [code, exportList] = outputFiles[0].text.split(/^export \{/m);
const exported = [...exportList.matchAll(/^ +(?:(\w+) as )?(\w+)/gm)];
const assignments = exported
  .filter(([, , name]) => name !== "default")
  .map(([, local, name]) => `exports.${name} = ${local ?? name};`);
// esbuild numbers a function, such as `atob`, whose name is also that of a global in the code.
const renamings = exported
  .filter(([, local]) => code.includes(`function ${local}(`))
  .map(([, local, name]) => `Object.defineProperty(${local}, "name", { value: "${name}" });`);
const [, defaultExport] = exported.find(([, , name]) => name === "default")!;
const liveSettings = `Object.defineProperties(exports, Object.getOwnPropertyDescriptors(${defaultExport}));`;
writeFileSync(
  join(folder, "index.js"),
  ['"use strict";', code, ...renamings, ...assignments, liveSettings, ""].join("\n"),
);

await build({
  config: false,
  entry: { index: source },
  tsconfig,
  format: "cjs",
  outDir: folder,
  silent: true,
  dts: { only: true, compilerOptions: { baseUrl: repositoryRoot, noCheck: true } },
});
