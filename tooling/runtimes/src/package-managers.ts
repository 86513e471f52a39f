import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../../checks/src/run";
import { readManifest, repositoryRoot } from "../../build/workspace";
import { binary } from "./binaries";

const INSTALL_TIMEOUT_MS = 600_000;

export interface PackageManager {
  /** The fields of package.json that replace a dependency throughout the tree. */
  overriding(overrides: object): object;
  install(project: string): Promise<unknown>;
}

/** yarn does not read from npm's settings which registry this machine uses. */
async function npmRegistry(project: string): Promise<string> {
  return (await run(project, "npm", ["config", "get", "registry"])).trim();
}

const asOverrides = (overrides: object): object => ({ overrides });
const asResolutions = (resolutions: object): object => ({ resolutions });

export const packageManagers: Record<string, PackageManager> = {
  npm: {
    overriding: asOverrides,
    install: (project) =>
      run(
        project,
        "npm",
        ["install", "--prefer-offline", "--legacy-peer-deps"],
        INSTALL_TIMEOUT_MS,
      ),
  },
  pnpm: {
    overriding: (overrides) => ({ pnpm: { overrides } }),
    install: (project) =>
      run(project, "pnpm", ["install", "--no-frozen-lockfile"], INSTALL_TIMEOUT_MS),
  },
  "yarn 1": {
    overriding: asResolutions,
    async install(project) {
      const flags = ["--registry", await npmRegistry(project), "--cache-folder", ".cache"];
      return run(
        project,
        process.execPath,
        [binary("yarn 1"), "install", ...flags],
        INSTALL_TIMEOUT_MS,
      );
    },
  },
  "yarn 4": {
    overriding: asResolutions,
    async install(project) {
      const settings = {
        nodeLinker: "node-modules",
        npmRegistryServer: await npmRegistry(project),
        enableImmutableInstalls: false,
        enableTelemetry: false,
      };
      writeFileSync(join(project, ".yarnrc.yml"), JSON.stringify(settings));
      return run(project, process.execPath, [binary("yarn 4"), "install"], INSTALL_TIMEOUT_MS);
    },
  },
  Bun: {
    overriding: asOverrides,
    install: (project) => run(project, binary("Bun"), ["install"], INSTALL_TIMEOUT_MS),
  },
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

/** As a dependency's value, the tarball that the test run has packed of `isobase` or `isobase-json`. */
export function tarballOf(consumer: string, name: string): string {
  return `file:${join(consumer, `${name}-${readManifest(repositoryRoot).version}.tgz`)}`;
}
