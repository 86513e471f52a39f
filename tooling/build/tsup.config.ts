import { rmSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { defineConfig, type Options } from "tsup";
import { type Platform, readPackage, repositoryRoot, sourceExtensions } from "./workspace";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const { directory, entryPoints, modules, platforms } = readPackage(process.cwd());

rmSync(join(directory, "dist"), { recursive: true, force: true });

const shared: Options = {
  tsconfig: join(repositoryRoot, "tooling/build/tsconfig.json"),
  target: "es2022",
  platform: "neutral",
  // Everything but the package's own files stays an import.
  external: [/^(@|node:|events\/|hash-wasm\/)/],
  removeNodeProtocol: false,
  splitting: false,
  silent: true,
};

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
    ...shared,
    format,
    entry: sourcesOf(outputs, platform),
    outDir: `dist/${platform}/${format}`,
    esbuildPlugins: [importsBetween(outputs, format === "esm" ? ".js" : ".cjs")],
    esbuildOptions(options) {
      options.resolveExtensions = sourceExtensions[platform];
      // Only for this platform does esbuild list the exports so that Node's `import` finds them.
      if (format === "cjs") options.platform = "node";
    },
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
  {
    ...shared,
    format: ["esm", "cjs"],
    entry: sourcesOf(entryPoints, "portable"),
    outDir: "dist/types",
    dts: {
      only: true,
      banner: '/// <reference lib="esnext.disposable" />',
      // tsup would resolve `paths` from the package's folder.
      compilerOptions: { baseUrl: repositoryRoot, noCheck: true },
    },
  },
]);
