// Writes the site to docs/api.

import { join } from "node:path";
import { repositoryRoot } from "../build/workspace";
import { buildSite } from "./build-site";
import { readPages } from "./pages";

const folder = join(repositoryRoot, "docs/api");
await buildSite(folder, readPages());
console.log(`Open ${join(folder, "index.html")} in a browser.`);
