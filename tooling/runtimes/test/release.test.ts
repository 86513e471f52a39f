import { spawn } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freePort, untilListening } from "#testing/ports";
import { run } from "../../checks/src/run";
import { readManifest, repositoryRoot } from "../../build/workspace";
import { binary } from "../src/binaries";
import { emptyProject, packageManagers } from "../src/package-managers";

const TIMEOUT_MS = 900_000;

/** A registry on loopback that has no upstream, and so can have only what is published to it. */
async function startRegistry(onTestFinished) {
  const folder = emptyProject({});
  const port = await freePort();
  const packages = { "**": { access: "$all", publish: "$all" } };
  const config = {
    storage: "./storage",
    listen: `127.0.0.1:${port}`,
    packages,
    uplinks: {},
    web: { enable: false },
  };
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const server = spawn(process.execPath, [binary("Verdaccio"), "--config", "config.yaml"], {
    cwd: folder,
    stdio: "ignore",
  });
  onTestFinished(() => void server.kill("SIGKILL"));
  await untilListening(port);
  return `http://127.0.0.1:${port}/`;
}

test(
  "the last commit is versioned, published and installed from a registry",
  { timeout: TIMEOUT_MS },
  async ({ onTestFinished }) => {
    const registry = await startRegistry(onTestFinished);
    const clone = join(emptyProject({}), "clone");
    await run(repositoryRoot, "git", ["clone", "--quiet", ".", clone]);
    writeFileSync(
      join(clone, ".changeset/trial.md"),
      '---\n"@isobase/json": patch\n---\n\nA trial.\n',
    );
    writeFileSync(join(clone, ".npmrc"), `${registry.replace("http:", "")}:_authToken=trial\n`);

    await run(clone, "npm", ["run", "release:version"], TIMEOUT_MS);
    const { version } = readManifest(clone);
    const versions = readdirSync(join(clone, "packages")).map(
      (name) => readManifest(join(clone, "packages", name)).version,
    );
    expect(version).not.toBe(readManifest(repositoryRoot).version);
    expect(new Set(versions)).toEqual(new Set([version]));
    expect(readFileSync(join(clone, "packages/json/CHANGELOG.md"), "utf8")).toContain("A trial.");

    await run(clone, "npm", ["run", "release:publish", "--", "--registry", registry], TIMEOUT_MS);
    expect((await (await fetch(`${registry}isobase`)).json())["dist-tags"].latest).toBe(version);

    for (const name of ["npm", "pnpm"]) {
      const project = emptyProject({
        dependencies: { "@isobase/json": version, buffer: `npm:@isobase/buffer-shim@^${version}` },
      });
      writeFileSync(join(project, ".npmrc"), `@isobase:registry=${registry}\n`);
      await packageManagers[name].install(project);
      const script =
        'console.log(require("@isobase/json").stringify(require("buffer/").Buffer.from("hi")))';
      expect(await run(project, process.execPath, ["--input-type=commonjs", "-e", script])).toBe(
        '":base64:aGk="\n',
      );
    }
  },
);
