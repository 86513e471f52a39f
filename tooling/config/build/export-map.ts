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

/** The fields of a package's manifest that tell tools where its files are. */
export function locationFields(pkg: Package): object {
  const subpaths = pkg.entryPoints.filter((entryPoint) => entryPoint !== "index");
  const typesBySubpath = subpaths.map((name) => [name, [`./dist/types/${name}.d.cts`]] as const);
  const exports = pkg.entryPoints.map(
    (name) => [name === "index" ? "." : `./${name}`, conditionsOf(pkg, name, "./dist")] as const,
  );
  return {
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
    typesVersions: { "*": Object.fromEntries(types) },
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  };
}
