import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { readManifest } from "../../build/workspace";
import { emptyProject, otherVersions } from "../src/package-managers";
import { startRegistry } from "../src/registry";

const NAME = "@acme/buffer";

/** Starts a registry with version 1.0.0 from long ago, and 1.1.0 from just now. Returns an .npmrc for it. */
async function publishOldAndNew() {
  const folder = join(folderForTest(), "registry");
  const registry = await startRegistry(folder);
  onTestFinished(registry.stop);
  const npmrc = `@acme:registry=${registry.url}\n`;
  for (const version of ["1.0.0", "1.1.0"]) {
    const source = emptyProject({ name: NAME, version, private: false });
    writeFileSync(join(source, ".npmrc"), npmrc + registry.login);
    await run(source, "npm", ["publish"]);
  }
  const stored = join(folder, "storage", NAME, "package.json");
  const metadata = JSON.parse(readFileSync(stored, "utf8"));
  metadata.time["1.0.0"] = "2020-01-01T00:00:00.000Z";
  writeFileSync(stored, JSON.stringify(metadata));
  return npmrc;
}

test("pnpm 12 installs a release from today only with the manual's setting", async () => {
  const npmrc = await publishOldAndNew();
  async function versionInstalledWith(settings) {
    const project = emptyProject({});
    writeFileSync(join(project, ".npmrc"), npmrc);
    writeFileSync(join(project, "pnpm-workspace.yaml"), settings);
    await otherVersions["pnpm 12"].shell(project, `pnpm add ${NAME}`);
    return readManifest(join(project, "node_modules", NAME)).version;
  }
  expect(await versionInstalledWith("{}")).toBe("1.0.0");
  expect(await versionInstalledWith(recipe("pnpm-workspace.yaml, for new releases"))).toBe("1.1.0");
});
