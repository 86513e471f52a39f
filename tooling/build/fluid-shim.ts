// Builds @isobase/fluid-shim: the built files of @isobase/fluid, and those of the other isobase packages
// that they import. Each stays a separate file, so bundlers can drop unused modules as usual.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { clearDist, recordBuiltFiles } from "./dist";
import { CODE_EXTENSIONS, type Format } from "./export-map";
import { copyBuiltFile, relativePath } from "./source-maps";
import { type Package, type Platform, readFluidShim, readPackages } from "./workspace";

/** One of the shim's folders, and where it comes from in each package. */
interface Build {
  format: Format;
  folder: string;
  folderIn(pkg: Package): string;
  /** Returns the file that an import of `path` loads. */
  fileFor(path: string): string;
}

/** A module of a package's build, by the path that imports it. */
interface Module {
  pkg: Package;
  path: string;
}

const shim = readFluidShim();
const dist = join(shim.directory, "dist");
const packages = new Map(readPackages().map((pkg) => [pkg.name, pkg]));

function codeBuild(platform: Platform, format: Format): Build {
  return {
    format,
    folder: join(platform, format),
    folderIn: ({ platforms }) => join(platforms.includes(platform) ? platform : "portable", format),
    fileFor: (path) => path,
  };
}

function typeBuild(format: Format): Build {
  return {
    format,
    folder: "types",
    folderIn: () => "types",
    fileFor: (path) => path.replace(/\.(c?)js$/, ".d.$1ts"),
  };
}

function entryOf(specifier: string, format: Format): Module {
  const [, name, entryPoint = "index"] = specifier.split("/");
  return { pkg: packages.get(name)!, path: `${entryPoint}.${CODE_EXTENSIONS[format]}` };
}

/** Finds the module that `specifier` imports. Returns `undefined` if it is not in an isobase package. */
function resolve(specifier: string, importer: Module, format: Format): Module | undefined {
  if (specifier.startsWith("@isobase/")) return entryOf(specifier, format);
  if (!specifier.startsWith(".")) return undefined;
  return { pkg: importer.pkg, path: join(dirname(importer.path), specifier) };
}

/** Returns the path of a module within one of the shim's folders. */
function placeOf({ pkg, path }: Module): string {
  return pkg.name === "fluid" ? path : join("isobase", pkg.name, path);
}

function copyWithImports(module: Module, build: Build, copied = new Set<string>()): void {
  const target = join(dist, build.folder, build.fileFor(placeOf(module)));
  if (copied.has(target)) return;
  copied.add(target);

  const builtFolder = join(module.pkg.directory, "dist", build.folderIn(module.pkg));
  const built = join(builtFolder, build.fileFor(module.path));
  let text = readFileSync(built, "utf8");
  // The last import is rewritten first, so that the positions of the earlier imports stay valid.
  for (const { fileName, pos } of ts.preProcessFile(text, true, true).importedFiles.reverse()) {
    const imported = resolve(fileName, module, build.format);
    if (!imported) continue;
    copyWithImports(imported, build, copied);
    const specifier = relativePath(placeOf(module), placeOf(imported));
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, specifier);
  }
  copyBuiltFile(built, target, text, dist);
}

clearDist(shim.directory);
for (const format of ["esm", "cjs"] as const) {
  const builds = [typeBuild(format), ...shim.platforms.map((each) => codeBuild(each, format))];
  for (const build of builds) copyWithImports(entryOf("@isobase/fluid", format), build);
}
recordBuiltFiles(shim.directory);
