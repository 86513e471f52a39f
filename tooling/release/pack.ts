// Writes every package's tarball to release/.

import { relative } from "node:path";
import { repositoryRoot } from "../build/workspace";
import { readArguments } from "./arguments";
import { RELEASE_FOLDER, writeTarballs } from "./tarballs";

const options = readArguments("pack", {});
for (const { path } of writeTarballs(RELEASE_FOLDER, options)) {
  console.log(relative(repositoryRoot, path));
}
