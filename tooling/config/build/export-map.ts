import { type Package, subpathOf } from "./workspace";

/** Listed before `node`, because tools for these targets often set `node` as well. */
const PORTABLE_CONDITIONS = ["browser", "worker", "workerd", "react-native"];

function conditionsOf({ platforms }: Package, entryPoint: string, dist: string): object {
  const forFormat = (folder: string, extension: string): object => {
    const portable = `${dist}/portable/${folder}/${entryPoint}.${extension}`;
    const fork = platforms.includes("node") && {
      ...Object.fromEntries(PORTABLE_CONDITIONS.map((condition) => [condition, portable])),
      node: `${dist}/node/${folder}/${entryPoint}.${extension}`,
    };
    return { ...fork, default: portable };
  };
  const types = `${dist}/types/${entryPoint}`;
  return {
    // Bundlers take this for `require` too, so that a bundle holds one copy and not two.
    module: forFormat("esm", "js"),
    import: { types: `${types}.d.ts`, ...forFormat("esm", "js") },
    require: { types: `${types}.d.cts`, ...forFormat("cjs", "cjs") },
  };
}

/** The one entry point that is imported for what it does, and that a bundler must therefore keep. */
const SIDE_EFFECTS = "global";

/** What a package's two builds need beyond an export map. */
function bundlerFields(packages: Package[], distOf: (pkg: Package) => string): object {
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
    (name) => [name === "index" ? "." : `./${name}`, conditionsOf(pkg, name, "./dist")] as const,
  );
  return {
    ...bundlerFields([pkg], () => "./dist"),
    main: "./dist/portable/cjs/index.cjs",
    types: "./dist/types/index.d.cts",
    ...(subpaths.length > 0 && { typesVersions: { "*": Object.fromEntries(typesBySubpath) } }),
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}

/** The same fields for the root package, which offers every package as a subpath. */
export function rootLocationFields(packages: Package[]): object {
  const entries = packages.flatMap((pkg) =>
    pkg.entryPoints.map((name) => ({ pkg, name, dist: `./dist/${pkg.name}` })),
  );
  const types = entries.map(
    ({ pkg, name, dist }) => [subpathOf(pkg, name), [`${dist}/types/${name}.d.cts`]] as const,
  );
  const exports = entries.map(
    ({ pkg, name, dist }) => [`./${subpathOf(pkg, name)}`, conditionsOf(pkg, name, dist)] as const,
  );
  return {
    ...bundlerFields(packages, ({ name }) => `./dist/${name}`),
    typesVersions: { "*": Object.fromEntries(types) },
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}
