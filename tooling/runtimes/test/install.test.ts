import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { run } from "#testing/run";
import {
  createProject,
  expected,
  IMPORTS,
  librariesFromRootPackage,
} from "../../checks/src/project";
import { emptyProject, packageManagers, tarballOf } from "../src/package-managers";

const consumer = inject("consumer");

describe.each(Object.keys(packageManagers))("%s", (name) => {
  const manager = packageManagers[name];

  test("installs the root tarball with no build and nothing from our scope, and it conforms", async () => {
    const project = emptyProject({ dependencies: { isobase: tarballOf(consumer, "isobase") } });
    await manager.install(project);
    const manifest = readFileSync(join(project, "node_modules/isobase/package.json"), "utf8");
    expect(manifest).not.toMatch(/@isobase|"scripts"/);
    expect(readdirSync(join(project, "node_modules"))).not.toContain("@isobase");

    const root = createProject(project, "app", {
      "libraries.js": librariesFromRootPackage(),
      "main.js": `${IMPORTS} console.log(JSON.stringify(await observe(libraries)));`,
    });
    expect(JSON.parse(await run(root, process.execPath, ["main.js"]))).toEqual(expected);
  });

  test("gives the shim to a dependency's dependency, by one override", async () => {
    const project = emptyProject({
      dependencies: { "readable-stream": "4.7.0" },
      ...manager.overriding({ buffer: tarballOf(consumer, "isobase-buffer-shim") }),
    });
    await manager.install(project);
    const script = `
      const inner = require("node:module").createRequire(require.resolve("readable-stream"));
      console.log(inner("buffer/package.json").name, inner("buffer/").Buffer.from("hi").toString("base64url"));`;
    expect(await run(project, process.execPath, ["--input-type=commonjs", "-e", script])).toBe(
      "@isobase/buffer-shim aGk\n",
    );
  });

  test("puts the drop-in under a Fluid package, by one override", async () => {
    const project = emptyProject({
      dependencies: { "@fluidframework/protocol-base": "7.0.1" },
      ...manager.overriding({
        "@fluidframework/common-utils": tarballOf(consumer, "isobase-fluid-shim"),
      }),
    });
    await manager.install(project);
    const script = `
      const { Quorum } = require("@fluidframework/protocol-base");
      console.log(typeof new Quorum([], [], [], () => 0).subscribe);`;
    expect(await run(project, process.execPath, ["--input-type=commonjs", "-e", script])).toBe(
      "function\n",
    );
  });
});
