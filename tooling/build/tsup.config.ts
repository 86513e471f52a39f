import { join, posix, relative } from "node:path";
import { defineConfig, type Options } from "tsup";
import { clearDist, codeOptions, typeOptions } from "./options";
import { type Platform, readPackage } from "./workspace";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const { directory, entryPoints, modules, platforms } = readPackage(process.cwd());

clearDist(directory);

function sourcesOf(names: string[], platform: Platform): Record<string, string> {
  const sourceOf = (name: string): string =>
    platform === "node" && modules.includes(`${name}.node.ts`) ? `${name}.node.ts` : `${name}.ts`;
  return Object.fromEntries(names.map((name) => [name, `src/${sourceOf(name)}`]));
}

/** Leaves an import of one of the `outputs` as an import, where esbuild would paste the module in. */
function importsBetween(outputs: string[], extension: string): Plugin {
  return {
    name: "imports-between-outputs",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const folder = relative(join(directory, "src"), resolveDir).replaceAll("\\", "/");
        const isOutput = outputs.includes(posix.join(folder, path));
        return isOutput ? { path: path + extension, external: true } : undefined;
      });
    },
  };
}

function code(platform: Platform, format: "esm" | "cjs", outputs: string[]): Options {
  return {
    ...codeOptions(platform, format),
    entry: sourcesOf(outputs, platform),
    esbuildPlugins: [importsBetween(outputs, format === "esm" ? ".js" : ".cjs")],
  };
}

const everyModule = modules
  .filter((path) => !path.endsWith(".node.ts"))
  .map((path) => path.slice(0, -".ts".length));

export default defineConfig([
  ...platforms.flatMap((platform) => [
    // ESM keeps a file for each module, so that a bundler drops unused ones whole.
    code(platform, "esm", everyModule),
    code(platform, "cjs", entryPoints),
  ]),
  { ...typeOptions, entry: sourcesOf(entryPoints, "portable") },
]);
