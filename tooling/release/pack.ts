import { readdirSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../build/workspace";
import { writeTarballs } from "./tarballs";

const folder = join(repositoryRoot, "release");
writeTarballs(folder);
for (const name of readdirSync(folder)) console.log(`release/${name}`);
