import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const repositoryRoot: string = fileURLToPath(new URL("../..", import.meta.url));

export const BUILD_TSCONFIG: string = join(repositoryRoot, "tooling/build/tsconfig.json");

/** The imports that a package's build keeps as imports: all but the package's own files. */
export const OTHER_PACKAGES = /^(@|node:|events\/|hash-wasm\/)/;

/** browserify 17 cannot parse newer syntax, such as `??=`. tooling/runtimes/test/override.test.ts runs it. */
export const BROWSERIFY_TARGET = "es2020";

/** In the Node build, `name.node.ts` takes the place of `name.ts`. The builds differ in no other way. */
export const sourceExtensions = {
  portable: [".ts", ".js", ".mjs", ".json"],
  node: [".node.ts", ".ts", ".js", ".mjs", ".json"],
};

export type Platform = keyof typeof sourceExtensions;

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  files: string[];
  dependencies?: Record<string, string>;
  repository?: { type: "git"; url: string; directory?: string };
}

export interface Package {
  /** The folder's name: `buffer` for `@isobase/buffer`. */
  name: string;
  directory: string;
  manifest: Manifest;
  /** Public modules under `src`, without extension: `index`, `polyfill`. */
  entryPoints: string[];
  /** Every module that ships, as a path under `src`. */
  modules: string[];
  platforms: Platform[];
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as Manifest;
}

export function readPackage(directory: string): Package {
  const manifest = readManifest(directory);
  const modules = readdirSync(join(directory, "src"), { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".ts") && !/\.test(-d)?\.ts$/.test(path));
  return {
    name: manifest.name.replace("@isobase/", ""),
    directory,
    manifest,
    entryPoints: Object.keys(manifest.exports)
      .filter((subpath) => subpath !== "./package.json")
      .map((subpath) => subpath.slice("./".length) || "index"),
    modules,
    platforms: modules.some((path) => path.endsWith(".node.ts"))
      ? ["portable", "node"]
      : ["portable"],
  };
}

/** Every package that is built from a `src` of its own, which is all but the two shims. */
export function readPackages(): Package[] {
  const parent = join(repositoryRoot, "packages");
  return readdirSync(parent)
    .map((name) => join(parent, name))
    .filter((directory) => existsSync(join(directory, "src")))
    .map(readPackage);
}

/** The Fluid shim has no source. It has both builds, because packages that it includes have both. */
export function readFluidShim(): Package {
  const directory = join(repositoryRoot, "packages/fluid-shim");
  const manifest = readManifest(directory);
  const platforms: Platform[] = ["portable", "node"];
  return {
    name: "fluid-shim",
    directory,
    manifest,
    entryPoints: ["index"],
    modules: [],
    platforms,
  };
}

/** Returns the workspace that contains `path`, such as `packages/json`, if there is one. */
export function workspaceOf(path: string): string | undefined {
  const fromRoot = relative(repositoryRoot, path).replaceAll("\\", "/");
  return /^(apps|packages|tooling)\/[^/]+/.exec(fromRoot)?.[0];
}

/** The part of an import specifier that names an entry point: `buffer`, `buffer/polyfill`. */
export function subpathOf({ name }: Package, entryPoint: string): string {
  return entryPoint === "index" ? name : `${name}/${entryPoint}`;
}
