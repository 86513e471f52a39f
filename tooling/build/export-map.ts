import type { Package, Platform } from "./workspace";

/** Listed before `node`, because tools for these targets often set `node` as well. */
const PORTABLE_CONDITIONS = ["browser", "worker", "workerd", "react-native"];

export type Format = "esm" | "cjs";

export const CODE_EXTENSIONS = { esm: "js", cjs: "cjs" };
export const TYPE_EXTENSIONS = { esm: "d.ts", cjs: "d.cts" };

/** Where the files of one entry point are. */
interface Location {
  code(platform: Platform, format: Format): string;
  types(format: Format): string;
}

export function locationIn(dist: string, entryPoint: string): Location {
  return {
    code: (platform, format) =>
      `${dist}/${platform}/${format}/${entryPoint}.${CODE_EXTENSIONS[format]}`,
    types: (format) => `${dist}/types/${entryPoint}.${TYPE_EXTENSIONS[format]}`,
  };
}

function conditionsOf(platforms: Platform[], location: Location): object {
  const forFormat = (format: Format): object => {
    const portable = location.code("portable", format);
    const fork = platforms.includes("node") && {
      ...Object.fromEntries(PORTABLE_CONDITIONS.map((condition) => [condition, portable])),
      node: location.code("node", format),
    };
    return { ...fork, default: portable };
  };
  return {
    // Bundlers take this for `require` too, so that a bundle holds one copy and not two.
    module: forFormat("esm"),
    import: { types: location.types("esm"), ...forFormat("esm") },
    require: { types: location.types("cjs"), ...forFormat("cjs") },
  };
}

/** The one entry point that is imported for what it does, and that a bundler must therefore keep. */
export const SIDE_EFFECTS = "global";

/** What a package's two builds need beyond an export map. */
function bundlerFields(
  packages: Package[],
  distOf: (pkg: Package) => string,
): { sideEffects: string[] | false; browser?: object } {
  const withEntry = (entry: string): string[] =>
    packages.filter(({ entryPoints }) => entryPoints.includes(entry)).map(distOf);
  const sideEffects = withEntry(SIDE_EFFECTS).map((dist) => `${dist}/*/*/${SIDE_EFFECTS}.*`);
  // `require.resolve` in a bundler's configuration runs on Node, and so gives the Node build's file.
  // esbuild keeps that file, and remaps only the index that it imports.
  const remapped = withEntry("polyfill").flatMap((dist) =>
    ["polyfill", "index"].map(
      (name) => [`${dist}/node/cjs/${name}.cjs`, `${dist}/portable/esm/${name}.js`] as const,
    ),
  );
  return {
    sideEffects: sideEffects.length > 0 && sideEffects,
    ...(remapped.length > 0 && { browser: Object.fromEntries(remapped) }),
  };
}

/** The fields of a package's manifest that tell tools where its files are. */
export function locationFields(pkg: Package): object {
  const subpaths = pkg.entryPoints.filter((entryPoint) => entryPoint !== "index");
  const typesBySubpath = subpaths.map((name) => [name, [`./dist/types/${name}.d.cts`]] as const);
  const exports = pkg.entryPoints.map(
    (name) =>
      [
        name === "index" ? "." : `./${name}`,
        conditionsOf(pkg.platforms, locationIn("./dist", name)),
      ] as const,
  );
  return {
    ...bundlerFields([pkg], () => "./dist"),
    main: "./dist/portable/cjs/index.cjs",
    types: "./dist/types/index.d.cts",
    ...(subpaths.length > 0 && { typesVersions: { "*": Object.fromEntries(typesBySubpath) } }),
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}

/** The folder of the root package that has a file for each subpath, so that one pattern finds them all. */
export const ROOT_ENTRIES = "entries";

/** The same fields for the root package, which offers every package as a subpath. */
export function rootLocationFields(packages: Package[]): object {
  const entries = `./dist/${ROOT_ENTRIES}`;
  const any = locationIn(entries, "*");
  const polyfill = locationIn(entries, "buffer/polyfill");
  const { sideEffects, browser } = bundlerFields(packages, ({ name }) => `./dist/${name}`);
  return {
    sideEffects: [...(sideEffects || []), `${entries}/*/*/*/${SIDE_EFFECTS}.*`],
    browser: { ...browser, [polyfill.code("node", "cjs")]: polyfill.code("portable", "esm") },
    typesVersions: { "*": { "*": [any.types("cjs")] } },
    exports: { "./*": conditionsOf(["portable", "node"], any), "./package.json": "./package.json" },
  };
}
