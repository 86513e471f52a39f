import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../build/workspace";

const inFolder = (folder: string): string[] =>
  readdirSync(join(repositoryRoot, folder)).map((name) => `${folder}/${name}`);

/** Returns the pages and pictures of the manual, as paths from the repository's root. */
export function manualFiles(): string[] {
  const pages = [".", ...inFolder("packages"), "apps/notepad"].flatMap((folder) =>
    ["README.md", "CHANGELOG.md"].map((name) => join(folder, name)),
  );
  return [
    "SECURITY.md",
    ...pages.filter((path) => existsSync(join(repositoryRoot, path))),
    ...inFolder("docs").filter((path) => /\.(md|png|svg)$/.test(path)),
  ];
}

/** Matches the version in `isobase-json-1.1.0.tgz`, `acme-json-1.1.0.tgz` or `@isobase/json@^1.1.0`. */
export const VERSION_IN_COMMAND = /(?<=(?:isobase|acme)[\w/{,}-]*(?:-|@\^))\d+\.\d+\.\d+/g;
