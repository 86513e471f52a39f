// Changesets gives all the packages one new version. This copies that version to the root package and
// to the commands in the manual, and completes the changelogs of the packages that have not changed.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, readPackages, repositoryRoot } from "../build/workspace";
import { manualFiles, VERSION_IN_COMMAND } from "./manual";

const EMPTY_ENTRY = /^## .*\n\n(?=## )/m;
const UNCHANGED = "Nothing has changed for users of this package.";

const { version } = readPackages()[0].manifest;
const root = { ...readManifest(repositoryRoot), version };
writeFileSync(join(repositoryRoot, "package.json"), `${JSON.stringify(root, null, 2)}\n`);

for (const page of manualFiles().filter((path) => /(?<!CHANGELOG)\.md$/.test(path))) {
  const path = join(repositoryRoot, page);
  writeFileSync(path, readFileSync(path, "utf8").replace(VERSION_IN_COMMAND, version));
}

for (const name of readdirSync(join(repositoryRoot, "packages"))) {
  const path = join(repositoryRoot, "packages", name, "CHANGELOG.md");
  writeFileSync(path, readFileSync(path, "utf8").replace(EMPTY_ENTRY, `$&${UNCHANGED}\n\n`));
}
console.log(`Every package is at ${version}.`);
