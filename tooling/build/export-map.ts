import { type Package, type Platform, subpathOf } from "./workspace";

/** These come before `node` in an export map, because tools for these targets often set `node` too. */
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
    // Bundlers use this condition for both `import` and `require`, so a bundle has only one copy.
    module: forFormat("esm"),
    import: { types: location.types("esm"), ...forFormat("esm") },
    require: { types: location.types("cjs"), ...forFormat("cjs") },
  };
}

/** The only entry point that is imported for its side effect. A bundler must not drop it. */
export const SIDE_EFFECTS = "global";

/** Returns the `sideEffects` and `browser` fields, which only bundlers read. */
function bundlerFields(
  packages: Package[],
  distOf: (pkg: Package) => string,
): { sideEffects: string[] | false; browser?: object } {
  const withEntry = (entry: string): string[] =>
    packages.filter(({ entryPoints }) => entryPoints.includes(entry)).map(distOf);
  const sideEffects = withEntry(SIDE_EFFECTS).map((dist) => `${dist}/*/*/${SIDE_EFFECTS}.*`);
  // `require.resolve` in a bundler's configuration runs on Node, so it returns the Node build's file.
  // The `browser` field maps that file to the portable build. esbuild does not map the file that an
  // alias names, but does map the files that it imports, so the index is listed too.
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

/**
 * Returns the `alias` field, which only Parcel reads. Parcel 2 ignores `exports` by default, so this maps
 * each import path to the portable ESM build. tooling/runtimes/test/frameworks.test.ts runs Parcel.
 */
function parcelAliases(entries: [path: string, location: Location][]): object {
  const aliases = entries.map(([path, location]) => [path, location.code("portable", "esm")]);
  return { alias: Object.fromEntries(aliases) as object };
}

/** Returns the fields of a package's manifest that tell tools where its files are. */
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
  const main = "./dist/portable/cjs/index.cjs";
  return {
    ...bundlerFields([pkg], () => "./dist"),
    ...parcelAliases(
      pkg.entryPoints.map((name) => [
        name === "index" ? main : `./${name}`,
        locationIn("./dist", name),
      ]),
    ),
    main,
    types: "./dist/types/index.d.cts",
    ...(subpaths.length > 0 && { typesVersions: { "*": Object.fromEntries(typesBySubpath) } }),
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}

/** The root package's folder with one file for each subpath. It lets the export map be a single pattern. */
export const ROOT_ENTRIES = "entries";

/** Returns the same fields for the root package, which exports every package as a subpath. */
export function rootLocationFields(packages: Package[]): object {
  const entries = `./dist/${ROOT_ENTRIES}`;
  const any = locationIn(entries, "*");
  const polyfill = locationIn(entries, "buffer/polyfill");
  const { sideEffects, browser } = bundlerFields(packages, ({ name }) => `./dist/${name}`);
  const subpaths = packages.flatMap((pkg) => pkg.entryPoints.map((name) => subpathOf(pkg, name)));
  return {
    ...parcelAliases(subpaths.map((subpath) => [`./${subpath}`, locationIn(entries, subpath)])),
    sideEffects: [...(sideEffects || []), `${entries}/*/*/*/${SIDE_EFFECTS}.*`],
    browser: { ...browser, [polyfill.code("node", "cjs")]: polyfill.code("portable", "esm") },
    typesVersions: { "*": { "*": [any.types("cjs")] } },
    exports: { "./*": conditionsOf(["portable", "node"], any), "./package.json": "./package.json" },
  };
}
