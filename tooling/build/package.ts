// Builds the package in the current folder: ESM and CommonJS for each platform, and the declarations.

import { join, posix, relative } from "node:path";
import { build, type Options } from "tsup";
import { writeDeclarations } from "./declarations";
import { clearDist, recordBuiltFiles } from "./dist";
import { CODE_EXTENSIONS, type Format, TYPE_EXTENSIONS } from "./export-map";
import {
  BROWSERIFY_TARGET,
  BUILD_TSCONFIG,
  OTHER_PACKAGES,
  type Platform,
  readPackage,
  sourceExtensions,
} from "./workspace";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const { directory, entryPoints, modules, platforms } = readPackage(process.cwd());

/** Maps each module's name to the source file that the build for `platform` uses. */
function sourcesOf(names: string[], platform: Platform): Record<string, string> {
  const sourceOf = (name: string): string =>
    platform === "node" && modules.includes(`${name}.node.ts`) ? `${name}.node.ts` : `${name}.ts`;
  return Object.fromEntries(names.map((name) => [name, `src/${sourceOf(name)}`]));
}

/** Keeps an import of one of the `outputs` as an import. By default, esbuild would inline it. */
function importsBetween(outputs: string[], extension: string): Plugin {
  return {
    name: "imports-between-outputs",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const folder = relative(join(directory, "src"), resolveDir).replaceAll("\\", "/");
        const isOutput = outputs.includes(posix.join(folder, path));
        return isOutput ? { path: `${path}.${extension}`, external: true } : undefined;
      });
    },
  };
}

/** Writes one file, and its source map, for each of the modules named in `outputs`. */
function writeCode(platform: Platform, format: Format, outputs: string[]): Promise<void> {
  return build({
    config: false,
    entry: sourcesOf(outputs, platform),
    outDir: `dist/${platform}/${format}`,
    format,
    tsconfig: BUILD_TSCONFIG,
    // browserify gets the portable CommonJS build, through the `main` field.
    target: platform === "portable" && format === "cjs" ? BROWSERIFY_TARGET : "es2022",
    platform: "neutral",
    external: [OTHER_PACKAGES],
    removeNodeProtocol: false,
    splitting: false,
    sourcemap: true,
    silent: true,
    esbuildPlugins: [importsBetween(outputs, CODE_EXTENSIONS[format])],
    esbuildOptions(options) {
      options.resolveExtensions = sourceExtensions[platform];
      // The package includes its `src` folder, so the maps need no copy of it.
      options.sourcesContent = false;
      // With this setting, esbuild lists the exports in a form that Node's `import` can find.
      if (format === "cjs") options.platform = "node";
    },
  });
}

const everyModule = modules
  .filter((path) => !path.endsWith(".node.ts"))
  .map((path) => path.slice(0, -".ts".length));

clearDist(directory);
await Promise.all([
  // ESM keeps a file for each module, so that a bundler can drop an unused module entirely.
  ...platforms.map((platform) => writeCode(platform, "esm", everyModule)),
  ...platforms.map((platform) => writeCode(platform, "cjs", entryPoints)),
  writeDeclarations({
    entries: sourcesOf(entryPoints, "portable"),
    folder: "dist/types",
    extensions: Object.values(TYPE_EXTENSIONS),
    external: [OTHER_PACKAGES],
  }),
]);
recordBuiltFiles(directory);
