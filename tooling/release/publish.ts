// Writes every package's tarball to release/, and publishes it. A version that the registry already has
// is skipped, so a run that failed halfway can be repeated.

import spawn from "cross-spawn";
import { repositoryRoot } from "../build/workspace";
import { fail, readArguments } from "./arguments";
import { RELEASE_FOLDER, type Tarball, writeTarballs } from "./tarballs";

const { scope, repository, registry, ...publishOptions } = readArguments("publish", {
  registry: "string",
  access: "string",
  tag: "string",
  otp: "string",
  provenance: "boolean",
});
if (!registry || !/^https?:\/\/./.test(registry)) {
  // There is no default, because the name @isobase is not ours on the public registry.
  fail(
    "Cannot publish: give your registry's URL, as in npm run release:publish -- --scope @acme --registry <url>",
  );
}
if (publishOptions.provenance && !repository) {
  fail(
    "Cannot publish: --provenance needs --repository <url>, because npm compares each package's repository field with the repository that your CI job runs in",
  );
}

// The second flag is needed because a registry that .npmrc sets for the scope overrides `--registry`.
const registryFlags = [`--registry=${registry}`, `--${scope}:registry=${registry}`];
const publishFlags = Object.entries(publishOptions).map(([name, value]) => `--${name}=${value}`);

// pnpm, which starts this script, sets this variable. npm would warn about it once for each package.
delete process.env.npm_config_verify_deps_before_run;

function isPublished({ name, version }: Tarball): boolean {
  const { stdout } = spawn.sync(
    "npm",
    ["view", `${name}@${version}`, "version", ...registryFlags],
    {
      cwd: repositoryRoot,
      encoding: "utf8",
    },
  );
  return stdout?.trim() === version;
}

function publish({ name, version, path }: Tarball): void {
  // npm keeps the terminal, because it may ask for a one-time password.
  const { error, status } = spawn.sync(
    "npm",
    ["publish", path, "--loglevel=warn", ...registryFlags, ...publishFlags],
    {
      cwd: repositoryRoot,
      stdio: "inherit",
    },
  );
  if (status === 0) return;
  fail(
    [
      `\nCannot publish ${name}@${version} to ${registry}: ${error?.message ?? "npm's reason is above"}.`,
      `If you are not logged in, run: npm login --registry ${registry}`,
      "Then repeat this command. It skips the packages that are already published.",
    ].join("\n"),
  );
}

for (const tarball of writeTarballs(RELEASE_FOLDER, { scope, repository })) {
  if (isPublished(tarball)) console.log(`${tarball.name}@${tarball.version} is already published`);
  else publish(tarball);
}
