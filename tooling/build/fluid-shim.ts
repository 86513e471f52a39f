// Builds @isobase/fluid-shim: the built files of @isobase/fluid, and those of the other isobase packages
// that they import. Each stays a file of its own, so bundlers drop as much as from the packages.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { CODE_EXTENSIONS, type Format } from "./export-map";
import { clearDist } from "./options";
import { type Package, type Platform, readFluidShim, readPackages } from "./workspace";

/** One of the shim's folders, and where it comes from in each package. */
interface Build {
  format: Format;
  folder: string;
  folderIn(pkg: Package): string;
  /** The file that an import of `path` means. */
  fileFor(path: string): string;
}

/** A module of a package's build, by the path that imports it. */
interface Module {
  pkg: Package;
  path: string;
}

const shim = readFluidShim();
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

/** `undefined` for a package that is not ours. */
function resolve(specifier: string, importer: Module, format: Format): Module | undefined {
  if (specifier.startsWith("@isobase/")) return entryOf(specifier, format);
  if (!specifier.startsWith(".")) return undefined;
  return { pkg: importer.pkg, path: join(dirname(importer.path), specifier) };
}

function placeOf({ pkg, path }: Module): string {
  return pkg.name === "fluid" ? path : join("isobase", pkg.name, path);
}

function specifierOf(imported: Module, importer: Module): string {
  const path = relative(dirname(placeOf(importer)), placeOf(imported)).replaceAll("\\", "/");
  return path.startsWith(".") ? path : `./${path}`;
}

function copyWithImports(module: Module, build: Build, copied = new Set<string>()): void {
  const target = join(shim.directory, "dist", build.folder, build.fileFor(placeOf(module)));
  if (copied.has(target)) return;
  copied.add(target);

  const source = join(module.pkg.directory, "dist", build.folderIn(module.pkg));
  let text = readFileSync(join(source, build.fileFor(module.path)), "utf8");
  // From the end, so that a change moves none of the imports still to come.
  for (const { fileName, pos } of ts.preProcessFile(text, true, true).importedFiles.reverse()) {
    const imported = resolve(fileName, module, build.format);
    if (!imported) continue;
    copyWithImports(imported, build, copied);
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, specifierOf(imported, module));
  }
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
}

clearDist(shim.directory);
for (const format of ["esm", "cjs"] as const) {
  const builds = [typeBuild(format), ...shim.platforms.map((each) => codeBuild(each, format))];
  for (const build of builds) copyWithImports(entryOf("@isobase/fluid", format), build);
}
