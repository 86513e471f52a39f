// Each package is copied to a temporary folder, edited there, and packed. The checkout is not changed.

import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { builtFiles } from "../build/dist";
import { assembleRootPackage } from "../build/root-package";
import { runProgram } from "../build/run-program";
import { type Manifest, readManifest, repositoryRoot } from "../build/workspace";
import { manualFiles } from "./manual";
import { DEFAULT_SCOPE, renameInCode, renameInManual, rootNameIn, tarballStemOf } from "./scope";

export const RELEASE_FOLDER: string = join(repositoryRoot, "release");

export interface Tarball {
  name: string;
  version: string;
  path: string;
}

export interface PackingOptions {
  /** The npm scope that takes the place of `@isobase`. */
  scope?: string;
  /** The URL for each manifest's `repository` field. Without it, the manifests have no such field. */
  repository?: string | undefined;
}

/** Only the repository needs these. With a `prepare` script, some package managers try to build. */
const REPOSITORY_FIELDS = ["scripts", "devDependencies", "packageManager", "prettier"];

/**
 * Returns the folder of every package, after the folders of the packages that it depends on. In this
 * order, a publish that stops halfway leaves no package on the registry without its dependencies.
 */
function foldersInDependencyOrder(): string[] {
  const ordered = new Set<string>();
  const visit = (name: string): void => {
    const folder = join(repositoryRoot, "packages", name);
    for (const dependency of Object.keys(readManifest(folder).dependencies ?? {})) {
      if (dependency.startsWith(`${DEFAULT_SCOPE}/`)) visit(basename(dependency));
    }
    ordered.add(folder);
  };
  for (const entry of readdirSync(join(repositoryRoot, "packages"), { withFileTypes: true })) {
    if (entry.isDirectory()) visit(entry.name);
  }
  return [...ordered];
}

function writePublishedManifest(stage: string, manifest: Manifest): void {
  const fields = Object.entries(manifest).filter(([name]) => !REPOSITORY_FIELDS.includes(name));
  // The packages import each other's `/internal` entry points, so they need each other's exact version.
  const pin = (_key: string, value: unknown): unknown =>
    value === "workspace:*" ? manifest.version : value;
  const text = JSON.stringify(Object.fromEntries(fields), pin, 2);
  writeFileSync(join(stage, "package.json"), `${text}\n`);
}

function repositoryField(
  url: string | undefined,
  directory?: string,
): Pick<Manifest, "repository"> {
  return url ? { repository: { type: "git", url, ...(directory && { directory }) } } : {};
}

function stagePackage(folder: string, stage: string, repository: string | undefined): void {
  const manifest = readManifest(folder);
  // `npm pack` applies the exclusions, which start with "!".
  const included = manifest.files
    .filter((pattern) => !pattern.startsWith("!"))
    .flatMap((name) =>
      name === "dist" ? builtFiles(folder).map((file) => join(name, file)) : name,
    );
  for (const name of [...included, "README.md", "LICENSE"]) {
    cpSync(join(folder, name), join(stage, name), { recursive: true });
  }
  const directory = `packages/${basename(folder)}`;
  writePublishedManifest(stage, { ...manifest, ...repositoryField(repository, directory) });
}

function stageRootPackage(stage: string, name: string, repository: string | undefined): void {
  for (const file of [...manualFiles(), "LICENSE"]) {
    cpSync(join(repositoryRoot, file), join(stage, file));
  }
  assembleRootPackage(join(stage, "dist"), name);
  writePublishedManifest(stage, {
    ...readManifest(repositoryRoot),
    name,
    ...repositoryField(repository),
  });
}

function renamePackages(folder: string, scope: string): void {
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!/\.(c?[jt]s|json|map|md)$/.test(file)) continue;
    const rename = file.endsWith(".md") ? renameInManual : renameInCode;
    const path = join(folder, file);
    writeFileSync(path, rename(readFileSync(path, "utf8"), scope));
  }
}

/**
 * Empties `destination`, and packs each built package and the root package into it. Returns the tarballs
 * in the order in which they should be published.
 */
export function writeTarballs(
  destination: string,
  { scope = DEFAULT_SCOPE, repository }: PackingOptions = {},
): Tarball[] {
  rmSync(destination, { recursive: true, force: true });
  mkdirSync(destination, { recursive: true });
  const temporary = mkdtempSync(join(tmpdir(), "isobase-pack-"));
  try {
    const stages = foldersInDependencyOrder().map((folder) => {
      const stage = join(temporary, basename(folder));
      stagePackage(folder, stage, repository);
      return stage;
    });
    const rootStage = join(temporary, "isobase");
    stageRootPackage(rootStage, rootNameIn(scope), repository);
    stages.push(rootStage);
    if (scope !== DEFAULT_SCOPE) renamePackages(temporary, scope);

    runProgram("npm", ["pack", ...stages, "--loglevel=error", "--pack-destination", destination], {
      cwd: temporary,
    });
    return stages.map(readManifest).map(({ name, version }) => ({
      name,
      version,
      path: join(destination, `${tarballStemOf(name)}-${version}.tgz`),
    }));
  } finally {
    rmSync(temporary, { recursive: true });
  }
}
