// Changesets versions the workspace's packages, all alike. The root package is not among them.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, readPackages, repositoryRoot } from "../build/workspace";

const [{ manifest }] = readPackages();
const root = { ...readManifest(repositoryRoot), version: manifest.version };
writeFileSync(join(repositoryRoot, "package.json"), `${JSON.stringify(root, null, 2)}\n`);
console.log(`Every package is at ${manifest.version}.`);
