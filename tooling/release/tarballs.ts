import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assembleRootPackage } from "../build/root-package";
import { readManifest, repositoryRoot } from "../build/workspace";
import { manualFiles } from "./manual";
import { runProgram } from "./run-program";

/** What only the repository needs. With a `prepare` script, some package managers try to build. */
const REPOSITORY_FIELDS = ["scripts", "devDependencies", "packageManager", "prettier"];

function packRoot(destination: string): void {
  const stage = mkdtempSync(join(tmpdir(), "isobase-root-"));
  try {
    const fields = Object.entries(readManifest(repositoryRoot));
    const manifest = Object.fromEntries(
      fields.filter(([name]) => !REPOSITORY_FIELDS.includes(name)),
    );
    writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
    for (const file of [...manualFiles(), "LICENSE"])
      cpSync(join(repositoryRoot, file), join(stage, file));
    assembleRootPackage(join(stage, "dist"));
    runProgram("npm", ["pack", "--loglevel=error", "--pack-destination", destination], {
      cwd: stage,
    });
  } finally {
    rmSync(stage, { recursive: true });
  }
}

/** Packs each built package, and the root package that has them all, into an emptied folder. */
export function writeTarballs(destination: string): void {
  rmSync(destination, { recursive: true, force: true });
  mkdirSync(destination, { recursive: true });
  runProgram("pnpm", ["--filter=@isobase/*", "pack", "--pack-destination", destination], {
    cwd: repositoryRoot,
  });
  packRoot(destination);
}
