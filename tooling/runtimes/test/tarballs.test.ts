import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { startEmptyRegistry } from "#testing/empty-registry";
import { jsonRecipe, recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { emptyProject, otherVersions, packageManagers } from "../src/package-managers";

const consumer = inject("consumer");
const managers = {
  ...packageManagers,
  "npm 12": otherVersions["npm 12"],
  "pnpm 12": otherVersions["pnpm 12"],
};

/** Sends the project's requests for our scope to a server that has no packages, and records them. */
async function recordRequests(project) {
  const { url, requests, stop } = await startEmptyRegistry();
  onTestFinished(stop);
  writeFileSync(join(project, ".npmrc"), `@isobase:registry=${url}\n`);
  const forYarn4 = {
    npmScopes: { isobase: { npmRegistryServer: url } },
    unsafeHttpWhitelist: ["127.0.0.1"],
  };
  writeFileSync(join(project, ".yarnrc.yml"), JSON.stringify(forYarn4));
  return requests;
}

async function projectWithTarballs(manager, manifest) {
  const project = emptyProject(manifest);
  mkdirSync(join(project, "clone"));
  symlinkSync(consumer, join(project, "clone/release"));
  await manager.shell(project, recipe("Copy the tarballs").replace("/path/to/isobase", "clone"));
  rmSync(join(project, "clone"), { recursive: true });
  return { project, requests: await recordRequests(project) };
}

const DEPENDENCIES = jsonRecipe("package.json, with tarballs as dependencies");

/** Follows the manual's steps for a package manager. */
async function install(name) {
  const manager = managers[name];
  if (name.startsWith("npm")) {
    const { project, requests } = await projectWithTarballs(manager, {});
    await manager.shell(project, recipe("Install the tarballs with npm"));
    return { project, requests };
  }
  const isPnpm = name.startsWith("pnpm");
  const resolutions = isPnpm ? {} : jsonRecipe("package.json, with tarballs as resolutions");
  const { project, requests } = await projectWithTarballs(manager, {
    ...DEPENDENCIES,
    ...resolutions,
  });
  if (isPnpm) {
    const overrides = recipe("pnpm-workspace.yaml, with tarballs as overrides");
    writeFileSync(join(project, "pnpm-workspace.yaml"), overrides);
  }
  await manager.install(project);
  return { project, requests };
}

async function expectToGreet(project) {
  const main = recipe("main.js, under your scope").replaceAll("@acme/", "@isobase/");
  writeFileSync(join(project, "main.js"), main);
  expect(await run(project, process.execPath, ["main.js"])).toBe(
    '{"greeting":":base64:aMOpbGxv"}\n',
  );
}

describe.each(Object.keys(managers))("%s", (name) => {
  const manager = managers[name];

  test("installs buffer and json from tarballs, and asks no registry for our names", async () => {
    const { project, requests } = await install(name);
    rmSync(join(project, "node_modules"), { recursive: true });
    await manager.shell(project, manager.cleanInstall);

    await expectToGreet(project);
    expect(requests).toEqual([]);
    expect(readFileSync(join(project, manager.lockfile), "utf8")).toContain("vendor/isobase-io-");
  });

  test("asks the registry for a package that was left out, as the manual warns", async () => {
    const { project, requests } = await projectWithTarballs(manager, DEPENDENCIES);
    await expect(manager.install(project)).rejects.toThrow("@isobase");
    expect(requests).toContainEqual(expect.stringContaining("@isobase/"));
  });
});

test.each(["pnpm", "pnpm 12"])(
  "%s installs the tarballs in a member of a workspace",
  async (name) => {
    const manager = managers[name];
    const { project, requests } = await projectWithTarballs(manager, {});
    const overrides = recipe("pnpm-workspace.yaml, with tarballs as overrides");
    writeFileSync(join(project, "pnpm-workspace.yaml"), `packages: [apps/*]\n${overrides}`);
    const member = join(project, "apps/web");
    const dependencies = jsonRecipe("apps/web/package.json, with tarballs as dependencies");
    mkdirSync(member, { recursive: true });
    writeFileSync(
      join(member, "package.json"),
      JSON.stringify({ type: "module", ...dependencies }),
    );

    await manager.install(member);
    for (const folder of [project, member])
      rmSync(join(folder, "node_modules"), { recursive: true });
    await manager.shell(project, manager.cleanInstall);
    await expectToGreet(member);
    expect(requests).toEqual([]);
  },
);
