import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { readManifest, repositoryRoot } from "../../build/workspace";
import { run } from "../../testing/run";
import { binary } from "./binaries";

const INSTALL_TIMEOUT_MS = 600_000;

export interface PackageManager {
  /** The fields of package.json that replace a dependency throughout the tree. */
  overriding(overrides: object): object;
  install(project: string): Promise<unknown>;
  /** Runs commands as a user would type them, and returns what they print. */
  shell(project: string, script: string): Promise<string>;
  /** The command that installs exactly what the lockfile lists. */
  cleanInstall: string;
  lockfile: string;
}

type Traits = Pick<PackageManager, "overriding" | "cleanInstall" | "lockfile"> & {
  installCommand: string;
  /** Shell lines that define its command, and point it at this machine's registry. */
  setUp(): string;
};

function packageManager(traits: Traits): PackageManager {
  const shell = (project: string, script: string): Promise<string> =>
    run(project, "bash", ["-ec", `${traits.setUp()}\n${script}`], INSTALL_TIMEOUT_MS);
  return {
    ...traits,
    shell,
    install: (project) => shell(project, traits.installCommand),
  };
}

const asOverrides = (overrides: object): object => ({ overrides });
const asResolutions = (resolutions: object): object => ({ resolutions });

const defineScript = (command: string, name: Parameters<typeof binary>[0]): string =>
  `${command}() { "${process.execPath}" "${binary(name)}" "$@"; }`;

/** npm 12 does not run on Node 20. */
const defineNpm12 = (): string => `npm() { "${binary("Node 24")}" "${binary("npm 12")}" "$@"; }`;

function npm(name: "npm 10.9" | "npm 11.6" | "npm 11.19" | "npm 12"): PackageManager {
  return packageManager({
    overriding: asOverrides,
    setUp: () => `
      export npm_config_prefer_offline=true npm_config_legacy_peer_deps=true npm_config_audit=false
      ${name === "npm 12" ? defineNpm12() : defineScript("npm", name)}`,
    installCommand: "npm install",
    cleanInstall: "npm ci",
    lockfile: "package-lock.json",
  });
}

function pnpm(setUp: () => string): PackageManager {
  return packageManager({
    overriding: (overrides) => ({ pnpm: { overrides } }),
    setUp,
    installCommand: "pnpm install",
    cleanInstall: "pnpm install --frozen-lockfile",
    lockfile: "pnpm-lock.yaml",
  });
}

// If the variable CI is set, pnpm refuses to change the lockfile unless `frozen_lockfile` is off.
const PNPM_10_SETTINGS = "export npm_config_frozen_lockfile=false npm_config_prefer_offline=true";

/** Versions that behave differently from those in `packageManagers`. */
export const otherVersions: Record<string, PackageManager> = {
  "npm 10.9": npm("npm 10.9"),
  "npm 11.6": npm("npm 11.6"),
  "npm 12": npm("npm 12"),
  // The manual's steps for pnpm edit package.json with npm.
  "pnpm with npm 12": pnpm(() => `${PNPM_10_SETTINGS}; ${defineNpm12()}`),
  "pnpm 12": pnpm(
    () => `
      export pnpm_config_frozen_lockfile=false pnpm_config_prefer_offline=true
      export pnpm_config_registry="$(npm config get registry)"
      pnpm() { "${binary("pnpm 12")}" "$@"; }`,
  ),
};

// yarn does not take its default registry from npm's settings, so its set-up passes that on.
export const packageManagers: Record<string, PackageManager> = {
  npm: npm("npm 11.19"),
  pnpm: pnpm(() => PNPM_10_SETTINGS),
  "yarn 1": packageManager({
    overriding: asResolutions,
    setUp: () =>
      `export YARN_REGISTRY="$(npm config get registry)" YARN_CACHE_FOLDER=.cache; ${defineScript("yarn", "yarn 1")}`,
    installCommand: "yarn install",
    cleanInstall: "yarn install --frozen-lockfile",
    lockfile: "yarn.lock",
  }),
  "yarn 4": packageManager({
    overriding: asResolutions,
    setUp: () => `
      export YARN_NPM_REGISTRY_SERVER="$(npm config get registry)" YARN_NODE_LINKER=node-modules
      export YARN_ENABLE_IMMUTABLE_INSTALLS=false YARN_ENABLE_TELEMETRY=false
      ${defineScript("yarn", "yarn 4")}`,
    installCommand: "yarn install",
    cleanInstall: "yarn install --immutable",
    lockfile: "yarn.lock",
  }),
  Bun: packageManager({
    overriding: asOverrides,
    setUp: () => `bun() { "${binary("Bun")}" "$@"; }`,
    installCommand: "bun install",
    cleanInstall: "bun install --frozen-lockfile",
    lockfile: "bun.lock",
  }),
};

/** An empty project outside the checkout, which is removed when the test ends. */
export function emptyProject(manifest: object): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "isobase-project-")));
  onTestFinished(() => rmSync(project, { recursive: true }));
  writeFileSync(
    join(project, "package.json"),
    JSON.stringify({ private: true, type: "module", ...manifest }),
  );
  return project;
}

/** Returns the `file:` specifier of a packed tarball, for a name such as `isobase` or `isobase-json`. */
export function tarballOf(consumer: string, name: string): string {
  return `file:${join(consumer, `${name}-${readManifest(repositoryRoot).version}.tgz`)}`;
}
