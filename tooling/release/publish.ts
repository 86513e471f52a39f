// Publishes what is in release/. A version that the registry has already is passed over, so a run
// that failed halfway can be repeated.

import { join } from "node:path";
import { parseArgs } from "node:util";
import spawn from "cross-spawn";
import { readManifest, readPackages, repositoryRoot } from "../build/workspace";
import { runProgram } from "./run-program";

const { registry } = parseArgs({ options: { registry: { type: "string" } } }).values;
if (!registry) {
  // There is no default, because on the public registry these names are not ours.
  console.error(
    "Cannot publish: name your registry, as in npm run release:publish -- --registry <url>",
  );
  process.exit(1);
}

// A registry set for the scope would win over `--registry`.
const target = [`--registry=${registry}`, `--@isobase:registry=${registry}`];

const folders = [
  ...readPackages().map(({ directory }) => directory),
  ...["buffer-shim", "fluid-shim"].map((name) => join(repositoryRoot, "packages", name)),
  repositoryRoot,
];
for (const { name, version } of folders.map(readManifest)) {
  const known = spawn.sync("npm", ["view", `${name}@${version}`, "version", ...target], {
    encoding: "utf8",
  });
  if (known.stdout.trim() === version) {
    console.log(`${name}@${version} is published already`);
    continue;
  }
  const tarball = `./release/${name.replace("@isobase/", "isobase-")}-${version}.tgz`;
  runProgram("npm", ["publish", tarball, "--loglevel=warn", ...target], {
    cwd: repositoryRoot,
    stdio: "inherit",
  });
}
