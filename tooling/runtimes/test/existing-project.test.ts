import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { hasOldBuffer } from "#testing/old-buffer";
import { recipe } from "#testing/recipes";
import { emptyProject, otherVersions, packageManagers } from "../src/package-managers";

const consumer = inject("consumer");
const TIMEOUT_MS = 600_000;
const managers = { ...packageManagers, ...otherVersions };

/** Matches the line that the manual's check prints for an old copy. */
const LEFT = /^\.\/.*node_modules\/.*package\.json$/m;

/** A dependency locked below the newest version in its range. It changes if the steps lose the lockfile. */
const BEHIND = { locked: { mitt: "3.0.0" }, range: { mitt: "^3.0.0" } };

/** yarn's lockfile lists a version under the range that asked for it, so the test edits that range. */
const YARN_ENTRY = /^("?mitt@(?:npm:)?)(?=3\.0\.0"?:$)/m;

async function installedProject(manager, dependencies) {
  const project = emptyProject({ dependencies: { ...dependencies, ...BEHIND.locked } });
  await manager.install(project);
  const lockedAt = join(project, manager.lockfile);
  const manifest = { private: true, dependencies: { ...dependencies, ...BEHIND.range } };
  writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
  writeFileSync(lockedAt, readFileSync(lockedAt, "utf8").replace(YARN_ENTRY, "$1^"));
  await manager.install(project);
  return project;
}

/** The manual's steps and its check, to be run as they are written. */
function manualFor(name, project, title = "The buffer package") {
  mkdirSync(join(project, "vendor"));
  for (const file of readdirSync(consumer).filter((each) => /-shim-.*tgz$/.test(each))) {
    cpSync(join(consumer, file), join(project, "vendor", file));
  }
  const follow = (block) => managers[name].shell(project, recipe(title) + recipe(block));
  return { steps: () => follow(`With ${name.split(" ")[0]}`), check: () => follow("The check") };
}

/** Each package that the project's code reaches, as `name@version`, once for each copy of it. */
function bundled(project, main) {
  writeFileSync(join(project, "main.js"), main);
  const { metafile } = buildSync({
    absWorkingDir: project,
    entryPoints: ["main.js"],
    outdir: "out",
    bundle: true,
    metafile: true,
    external: ["util", "crypto", "stream", "assert"],
    logLevel: "error",
  });
  const folders = Object.keys(metafile.inputs).map(
    (path) => /^(?!\().*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  return [...new Set(folders.filter(Boolean))]
    .map((folder) => JSON.parse(readFileSync(join(project, folder, "package.json"), "utf8")))
    .map(({ name, version }) => `${name}@${version}`)
    .sort();
}

const CASES = [
  {
    title: "The buffer package",
    dependencies: { buffer: "^6.0.3", bl: "^4.1.0", bson: "^4.7.2", "readable-stream": "^4.7.0" },
    // bson's main file has a copy of `buffer` built in.
    main: 'require("bl"); require("bson/lib/binary.js"); require("readable-stream"); require("buffer"); require("mitt");',
    old: /^buffer@/,
    shim: "@isobase/buffer-shim",
  },
  {
    title: "Fluid's common-utils",
    dependencies: {
      "@fluidframework/protocol-base": "7.0.1",
      "@fluidframework/container-loader": "1.4.0",
    },
    main: 'require("@fluidframework/protocol-base"); require("@fluidframework/container-loader"); require("mitt");',
    old: /^@fluidframework\/common-utils@/,
    shim: "@isobase/fluid-shim",
  },
];

describe.each(Object.keys(packageManagers))("with %s", (name) => {
  const manager = packageManagers[name];

  test.for(CASES)(
    "the manual's steps for $title leave one shim, and no other version changed",
    { timeout: TIMEOUT_MS },
    async ({ title, dependencies, main, old, shim }) => {
      const project = await installedProject(manager, dependencies);
      const { steps, check } = manualFor(name, project, title);
      const before = bundled(project, main);
      expect(before).toEqual(expect.arrayContaining(["mitt@3.0.0", expect.stringMatching(old)]));
      await expect(check()).rejects.toThrow(LEFT);

      await steps();
      await check();
      const after = bundled(project, main);
      expect(after.filter((each) => each.startsWith(shim))).toHaveLength(1);
      const namesBefore = before.map((each) => each.replace(/@[^@]+$/, ""));
      const isChanged = (each) =>
        namesBefore.includes(each.replace(/@[^@]+$/, "")) && !before.includes(each);
      expect(after.filter((each) => old.test(each) || isChanged(each))).toEqual([]);
      if (shim.includes("buffer")) {
        bundled(project, `require("buffer/global.js"); ${main}`);
        expect(hasOldBuffer(join(project, "out"))).toBe(false);
      }

      rmSync(join(project, "node_modules"), { recursive: true });
      await manager.shell(project, manager.cleanInstall);
      expect(bundled(project, main)).toEqual(after);
    },
  );
});

/** The team's own override. Without it, `bl` has 2.0.4. */
const PIN = { inherits: "2.0.3" };
const PIN_AS_YAML = "overrides:\n  inherits: 2.0.3\n";

const MEMBERS = {
  server: { bl: "^4.1.0", buffer: "^5.7.0" },
  page: { "readable-stream": "^4.7.0", buffer: "^6.0.3" },
};

async function installedWorkspace(name, fields, yaml) {
  const project = emptyProject({ workspaces: ["packages/*"], ...fields });
  if (name.startsWith("pnpm")) {
    writeFileSync(join(project, "pnpm-workspace.yaml"), `packages:\n  - packages/*\n${yaml}`);
  }
  for (const [member, dependencies] of Object.entries(MEMBERS)) {
    const folder = join(project, "packages", member);
    const imports = Object.keys(dependencies).map((each) => `require("${each}");`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, "package.json"),
      JSON.stringify({ name: member, version: "1.0.0", dependencies }),
    );
    writeFileSync(join(folder, "index.js"), imports.join(""));
  }
  await managers[name].install(project);
  return project;
}

const bundledMembers = (project) =>
  bundled(
    project,
    Object.keys(MEMBERS)
      .map((member) => `require("./packages/${member}");`)
      .join(""),
  );

describe("in a workspace", { timeout: TIMEOUT_MS }, () => {
  test.each([
    ["npm", "overrides", { overrides: PIN }, ""],
    ["npm 12", "overrides", { overrides: PIN }, ""],
    ["pnpm", "pnpm-workspace.yaml", {}, PIN_AS_YAML],
    ["pnpm", "pnpm.overrides", { pnpm: { overrides: PIN } }, ""],
    ["pnpm with npm 12", "pnpm.overrides", { pnpm: { overrides: PIN } }, ""],
    ["pnpm", "resolutions", { resolutions: PIN }, ""],
    [
      "pnpm",
      "pnpm-workspace.yaml, beside empty fields",
      { pnpm: { overrides: {} }, resolutions: {} },
      PIN_AS_YAML,
    ],
    ["pnpm 12", "pnpm-workspace.yaml", {}, PIN_AS_YAML],
    ["yarn 1", "resolutions", { resolutions: PIN }, ""],
    ["yarn 4", "resolutions", { resolutions: PIN }, ""],
    ["Bun", "overrides", { overrides: PIN }, ""],
    ["Bun", "resolutions", { resolutions: PIN }, ""],
  ])(
    "the steps for %s leave one shim, and the team's override in %s",
    async (name, _, fields, yaml) => {
      const project = await installedWorkspace(name, fields, yaml);
      const { steps, check } = manualFor(name, project);
      const isOther = (each) => !/^(buffer|base64-js|ieee754|@isobase\/buffer-shim)@/.test(each);
      const others = bundledMembers(project).filter(isOther);
      expect(others).toContain("inherits@2.0.3");
      await expect(check()).rejects.toThrow(LEFT);

      await steps();
      await check();
      const after = [expect.stringMatching(/^@isobase\/buffer-shim@/), ...others];
      expect(bundledMembers(project)).toEqual(after);

      const afresh = `rm -rf node_modules packages/*/node_modules`;
      await managers[name].shell(project, `${afresh}; ${managers[name].cleanInstall}`);
      expect(bundledMembers(project)).toEqual(after);

      // A lockfile may hold the pinned version, although the override is lost.
      await managers[name].shell(project, `${afresh} ${managers[name].lockfile}`);
      await managers[name].install(project);
      expect(bundledMembers(project)).toContain("inherits@2.0.3");
    },
  );

  test.each(["npm 10.9", "npm 11.6"])("%s keeps an old copy, and the check fails", async (name) => {
    const { steps, check } = manualFor(name, await installedWorkspace(name, { overrides: PIN }));
    await steps();
    await expect(check()).rejects.toThrow(LEFT);
  });
});

test.each([
  ["npm", "npm install --lockfile-version 1"],
  ["npm 10.9", "npm install --lockfile-version 1"],
  ["npm 11.6", "npm install --lockfile-version 2"],
  ["pnpm 12", "pnpm install"],
])(
  "the steps for %s work in a single package, after %s",
  { timeout: TIMEOUT_MS },
  async (name, install) => {
    const project = emptyProject({ dependencies: { ...MEMBERS.server, ...MEMBERS.page } });
    await managers[name].shell(project, install);
    const { steps, check } = manualFor(name, project);
    await steps();
    await managers[name].shell(project, managers[name].cleanInstall);
    await check();
    const packages = bundled(
      project,
      'require("bl"); require("readable-stream"); require("buffer");',
    );
    expect(packages.filter((each) => /(^|\/)buffer(-shim)?@/.test(each))).toEqual([
      expect.stringMatching(/^@isobase/),
    ]);
  },
);
