import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { locationFields, rootLocationFields } from "./export-map";
import { readFluidShim, readManifest, readPackages, repositoryRoot } from "./workspace";

function update(directory: string, fields: object): void {
  const manifest = { ...readManifest(directory), ...fields };
  writeFileSync(join(directory, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

const packages = readPackages();
for (const pkg of [...packages, readFluidShim()]) update(pkg.directory, locationFields(pkg));
update(repositoryRoot, rootLocationFields(packages));
