import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { locationFields } from "./export-map";
import { readManifest, readPackages } from "./workspace";

function update(directory: string, fields: object): void {
  const manifest = { ...readManifest(directory), ...fields };
  writeFileSync(join(directory, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

const packages = readPackages();
for (const pkg of packages) update(pkg.directory, locationFields(pkg));
