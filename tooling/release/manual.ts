import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../build/workspace";

const inFolder = (folder: string): string[] =>
  readdirSync(join(repositoryRoot, folder)).map((name) => `${folder}/${name}`);

/** The pages and pictures of the manual, as paths from the repository's root. */
export function manualFiles(): string[] {
  const pages = [".", ...inFolder("packages"), "apps/notepad"].flatMap((folder) =>
    ["README.md", "CHANGELOG.md"].map((name) => join(folder, name)),
  );
  return [
    ...pages.filter((path) => existsSync(join(repositoryRoot, path))),
    ...inFolder("docs").filter((path) => /\.(md|png|svg)$/.test(path)),
  ];
}

/** A version in a tarball's name or in a range, after its package's name. */
export const VERSION_IN_COMMAND = /(?<=isobase[\w/-]*(?:-|@\^))\d+\.\d+\.\d+/g;
