import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { hasOldBuffer } from "../../checks/src/old-buffer";
import { recipe } from "../../checks/src/recipes";
import { emptyProject, packageManagers } from "../src/package-managers";

const consumer = inject("consumer");
const TIMEOUT_MS = 600_000;

/** The newest that its range allows is newer, so a lockfile that is made afresh would show. */
const BEHIND = { locked: { mitt: "3.0.0" }, range: { mitt: "^3.0.0" } };

/** yarn alone files a locked version under the range that asked for it. */
const YARN_ENTRY = /^("?mitt@(?:npm:)?)(?=3\.0\.0"?:$)/m;

async function installedProject(manager, dependencies) {
  const project = emptyProject({ dependencies: { ...dependencies, ...BEHIND.locked } });
  await manager.install(project);
  const lockedAt = join(project, manager.lockfile);
  const manifest = { private: true, dependencies: { ...dependencies, ...BEHIND.range } };
  writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
  writeFileSync(lockedAt, readFileSync(lockedAt, "utf8").replace(YARN_ENTRY, "$1^"));
  await manager.install(project);

  mkdirSync(join(project, "vendor"));
  for (const name of readdirSync(consumer).filter((each) => /-shim-.*tgz$/.test(each))) {
    cpSync(join(consumer, name), join(project, "vendor", name));
  }
  return project;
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
    old: /(?<![\w/-])buffer(@(npm:)?| )[56]\./,
    shim: "@isobase/buffer-shim",
  },
  {
    title: "Fluid's common-utils",
    dependencies: {
      "@fluidframework/protocol-base": "7.0.1",
      "@fluidframework/container-loader": "1.4.0",
    },
    main: 'require("@fluidframework/protocol-base"); require("@fluidframework/container-loader"); require("mitt");',
    old: /common-utils(@(npm:)?| )(0\.32|3)\./,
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
      const steps = recipe(`With ${name.split(" ")[0]}`)
        .trim()
        .split("\n");
      const follow = (lines) => manager.shell(project, [recipe(title), ...lines].join("\n"));
      const before = bundled(project, main);
      expect([before.includes("mitt@3.0.0"), await follow(steps.slice(-1))]).toEqual([
        true,
        expect.stringMatching(old),
      ]);

      await follow(steps.slice(0, -1));
      expect(await follow(steps.slice(-1))).not.toMatch(old);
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
