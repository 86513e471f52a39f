// These tests share one registry, a clone of the last commit with a new version, and a build of 1.1.0.

import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { unpackInto } from "#testing/unpack";
import { readManifest, repositoryRoot } from "../../build/workspace";
import { createProject, expected, IMPORTS } from "../../checks/src/project";
import { compile } from "../../checks/src/typescript";
import { VERSION_IN_COMMAND } from "../../release/manual";
import { emptyProject, otherVersions, packageManagers } from "../src/package-managers";
import { startRegistry } from "../src/registry";

const TIMEOUT_MS = 900_000;

/** Version 1.1.0. Its packages depend on each other through ranges, so they pick up every later 1.x. */
const OLD_COMMIT = "685bc9fc4072fe8723a297b1c79278d2c9c9e1ac";
const OLD_PACKAGES = "core async buffer events structures rate-limit io hash json fluid".split(" ");

const PRINT_CONFORMANCE = `${IMPORTS} console.log(JSON.stringify(await observe(libraries)));`;
const GREETING = '{"greeting":":base64:aMOpbGxv"}\n';
const TYPE_OPTIONS = { module: "node16", lib: ["es2022"] };

const consumer = inject("consumer");
const clone = join(consumer, "release-clone");
const oldClone = join(consumer, "release-1-1-0");

const read = (...path) => readFileSync(join(...path), "utf8");
const oldTarball = (name) => join(oldClone, `release/isobase-${name}-1.1.0.tgz`);

let registry, version;

const fromManual = (title) =>
  recipe(title).replaceAll("https://registry.example.com/", registry.url);
const logIn = (folder) => writeFileSync(join(folder, ".npmrc"), registry.login);
const latestOf = async (name) => {
  const { versions, "dist-tags": tags } = await (await fetch(registry.url + name)).json();
  return versions[tags.latest];
};

beforeAll(async () => {
  await run(repositoryRoot, "git", ["clone", "--quiet", ".", oldClone]);
  await run(oldClone, "git", ["checkout", "--quiet", OLD_COMMIT]);
  await run(oldClone, "npm", ["run", "release"], TIMEOUT_MS);
}, TIMEOUT_MS);

describe("the last commit, with a new version", { timeout: TIMEOUT_MS }, () => {
  beforeAll(async () => {
    await run(repositoryRoot, "git", ["clone", "--quiet", ".", clone]);
    writeFileSync(
      join(clone, ".changeset/trial.md"),
      '---\n"@isobase/json": patch\n---\n\nA trial.\n',
    );
    await run(clone, "npm", ["run", "release:version"], TIMEOUT_MS);
    version = readManifest(clone).version;
    registry = await startRegistry(join(consumer, "release-registry"));
    return registry.stop;
  }, TIMEOUT_MS);

  test("has that version in every package and in the manual's commands", () => {
    const versions = readdirSync(join(clone, "packages")).map(
      (name) => readManifest(join(clone, "packages", name)).version,
    );
    expect(version).not.toBe(readManifest(repositoryRoot).version);
    expect(new Set(versions)).toEqual(new Set([version]));
    expect(read(clone, "packages/json/CHANGELOG.md")).toContain("A trial.");
    for (const name of readdirSync(join(clone, "packages")))
      expect(read(clone, `packages/${name}/CHANGELOG.md`), name).not.toMatch(/^## .*\s+^## /m);

    const manual = read(clone, "docs/install.md") + read(clone, "docs/migration.md");
    expect(new Set(manual.match(VERSION_IN_COMMAND))).toEqual(new Set([version]));
    expect(new Set(manual.match(/\d+\.\d+\.\d+(?=\.tgz)/g))).toEqual(new Set([version]));
  });

  test("says how to log in, without a stack trace, when publishing needs a login", async () => {
    const publishing = packageManagers.pnpm.shell(clone, fromManual("Publish under your scope"));
    const { message } = await publishing.catch((error) => error);
    expect(message).toContain(`Cannot publish @acme/core@${version} to ${registry.url}`);
    expect(message).toContain(`npm login --registry ${registry.url}`);
    expect(message).not.toMatch(/^\s+at /m);
  });

  describe("published under a team's scope", () => {
    let changesBefore;
    const changes = () => run(clone, "git", ["diff", "HEAD"]);
    beforeAll(async () => {
      changesBefore = await changes();
      logIn(clone);
      await packageManagers.pnpm.shell(clone, fromManual("Publish under your scope"));
    }, TIMEOUT_MS);

    test("leaves the checkout unchanged, and pins the packages to each other", async () => {
      expect(await changes()).toBe(changesBefore);
      expect((await latestOf("@acme/json")).dependencies).toEqual({
        "@acme/buffer": version,
        "@acme/core": version,
        "@acme/io": version,
      });
    });

    test("has no old package name in any file, and the same global symbols", async () => {
      const project = emptyProject({});
      for (const tarball of readdirSync(join(clone, "release"))) {
        await unpackInto(project, tarball, join(clone, "release", tarball));
      }
      const files = readdirSync(project, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => join(parentPath, name));
      const filesWith = (pattern) => files.filter((file) => pattern.test(read(file)));
      expect(filesWith(/@isobase\/|["']isobase\/|(?<!acme-)isobase-\S*\.tgz/)).toEqual([]);
      expect(filesWith(/Symbol\.for\(\s*"isobase\./)).not.toEqual([]);
      expect(filesWith(/Symbol\.for\(\s*"[^"]*acme/)).toEqual([]);
    });

    test("works in a pnpm workspace, with types, and stores the same bytes", async () => {
      const workspace = emptyProject({});
      writeFileSync(join(workspace, "pnpm-workspace.yaml"), "packages:\n  - app\n");
      writeFileSync(join(workspace, ".npmrc"), fromManual(".npmrc"));
      const inScope = (path) => read(repositoryRoot, path).replaceAll("@isobase/", "@acme/");
      const libraries = inScope("tooling/checks/fixtures/libraries.js");
      const use = inScope("tooling/checks/fixtures/consumer-types/use.ts");
      const app = createProject(workspace, "app", {
        "package.json": '{ "name": "app", "type": "module" }',
        "main.js": recipe("main.js, under your scope"),
        "libraries.js": libraries,
        "conform.js": PRINT_CONFORMANCE,
        "use.ts": use,
        "use.cts": use,
      });
      await packageManagers.pnpm.shell(app, recipe("Install from your registry"));
      expect(await run(app, process.execPath, ["main.js"])).toBe(GREETING);

      // The conformance run's expected results include the hash of an archive.
      const names = [...readdirSync(join(clone, "packages")), "isobase"];
      await packageManagers.pnpm.shell(app, `pnpm add @acme/${names.join(" @acme/")}`);
      expect(await compile("typescript", app, ["use.ts", "use.cts"], TYPE_OPTIONS)).toBe("");
      expect(JSON.parse(await run(app, process.execPath, ["conform.js"]))).toEqual(expected);
      writeFileSync(join(app, "libraries.js"), libraries.replaceAll("@acme/", "@acme/isobase/"));
      expect(JSON.parse(await run(app, process.execPath, ["conform.js"]))).toEqual(expected);
      expect(read(workspace, "pnpm-lock.yaml")).not.toContain("@isobase");
    });

    test.each(["npm", "yarn 1", "yarn 4", "Bun", "pnpm 12"])(
      "installs with %s too",
      async (name) => {
        const project = emptyProject({
          dependencies: { "@acme/buffer": version, "@acme/json": version },
        });
        // yarn 4's shared cache ignores the port, so it would answer for an earlier run's registry.
        const onlyForTests = "unsafeHttpWhitelist: [127.0.0.1]\nglobalFolder: .yarn-global\n";
        const forYarn4 = fromManual(".yarnrc.yml") + onlyForTests;
        if (name === "yarn 4") writeFileSync(join(project, ".yarnrc.yml"), forYarn4);
        else writeFileSync(join(project, ".npmrc"), fromManual(".npmrc"));
        writeFileSync(join(project, "main.js"), recipe("main.js, under your scope"));
        await (packageManagers[name] ?? otherVersions[name]).install(project);
        expect(await run(project, process.execPath, ["main.js"])).toBe(GREETING);
      },
    );
  });

  test("is published with the options for npm that the command was given", async () => {
    const repository = "https://git.example.com/trial/isobase.git";
    const publishWith = (...options) => {
      const args = ["--scope", "@trial", "--registry", registry.url, "--repository", repository];
      return run(clone, "npm", ["run", "release:publish", "--", ...args, ...options], TIMEOUT_MS);
    };
    logIn(clone);
    // npm can sign only in a CI job that is set up for it, so its refusal shows that it got the option.
    await expect(publishWith("--provenance")).rejects.toThrow(/npm error .*provenance/i);
    await publishWith("--access", "public", "--tag", "next", "--otp", "123456");
    const { "dist-tags": tags, versions } = await (
      await fetch(`${registry.url}@trial/json`)
    ).json();
    expect(tags.next).toBe(version);
    expect(versions[version].repository.url).toBe(repository);
  });

  test("is published under its own names, where a project on 1.1.0 upgrades one package", async () => {
    const projectWith = (dependencies) => {
      const project = emptyProject({ dependencies });
      writeFileSync(join(project, ".npmrc"), `@isobase:registry=${registry.url}\n`);
      return project;
    };
    logIn(clone);
    for (const name of ["core", "async", "buffer", "io", "json"]) {
      await run(clone, "npm", ["publish", oldTarball(name), `--@isobase:registry=${registry.url}`]);
    }
    const upgrading = projectWith({ "@isobase/buffer": "^1.1.0", "@isobase/json": "^1.1.0" });
    await packageManagers.npm.install(upgrading);

    await run(
      clone,
      "npm",
      ["run", "release:publish", "--", "--registry", registry.url],
      TIMEOUT_MS,
    );
    expect((await latestOf("isobase")).version).toBe(version);

    // The other tests prefer npm's cache, which still has the list of versions from before.
    const online = "export npm_config_prefer_offline=false\n";
    const upgrade = recipe("Upgrade one package").replaceAll("@acme/", "@isobase/");
    await packageManagers.npm.shell(upgrading, online + upgrade);
    const installed = (name) =>
      readManifest(join(upgrading, "node_modules/@isobase", name)).version;
    expect([installed("buffer"), installed("json")]).toEqual([version, "1.1.0"]);
    const main = recipe("main.js, under your scope").replaceAll("@acme/", "@isobase/");
    writeFileSync(join(upgrading, "main.js"), main);
    expect(await run(upgrading, process.execPath, ["main.js"])).toBe(GREETING);

    for (const name of ["npm", "pnpm"]) {
      const project = projectWith({
        "@isobase/json": version,
        buffer: `npm:@isobase/buffer-shim@^${version}`,
      });
      await packageManagers[name].shell(project, `${online}${name} install`);
      const script =
        'console.log(require("@isobase/json").stringify(require("buffer/").Buffer.from("hi")))';
      expect(await run(project, process.execPath, ["--input-type=commonjs", "-e", script])).toBe(
        '":base64:aGk="\n',
      );
    }
  });
});

describe("the packages of 1.1.0", () => {
  /**
   * Makes a project inside the consumer project, with 1.1.0's own conformance run. It has the named
   * packages at 1.1.0, and finds the current version of every other package in the consumer.
   */
  async function projectWithOld(names) {
    const project = join(consumer, `with-old-${names.join("-")}`);
    mkdirSync(project);
    for (const name of names) await unpackInto(project, `@isobase/${name}`, oldTarball(name));
    for (const name of ["libraries.js", "conformance.js"]) {
      cpSync(join(oldClone, "tooling/runtimes/fixtures", name), join(project, name));
    }
    cpSync(
      join(oldClone, "tooling/checks/fixtures/consumer-types/use.ts"),
      join(project, "use.ts"),
    );
    cpSync(new URL("../fixtures/files-1.1.js", import.meta.url), join(project, "files.js"));
    writeFileSync(join(project, "main.js"), PRINT_CONFORMANCE);
    return project;
  }

  /** Lists each single value in the conformance run's results as a line, with its path. */
  const linesOf = (value, path = "") =>
    value && typeof value === "object"
      ? Object.entries(value).flatMap(([key, member]) => linesOf(member, `${path}/${key}`))
      : [`${path} = ${value}`];

  const observe = async (project, ...flags) =>
    linesOf(JSON.parse(await run(project, process.execPath, [...flags, "main.js"])));

  // A release may reword an error message, so each value may be that of either version.
  let oldLines, allowed;
  beforeAll(async () => {
    oldLines = linesOf(JSON.parse(read(oldClone, "tooling/runtimes/fixtures/expected.json")));
    allowed = new Set([...oldLines, ...linesOf(expected)]);
  });

  async function expectToWork(project) {
    for (const flags of [[], ["--conditions=browser"]]) {
      const lines = await observe(project, ...flags);
      expect(lines.filter((line) => !allowed.has(line))).toEqual([]);
      expect(lines).toHaveLength(oldLines.length);
    }
    await run(project, process.execPath, ["files.js"]);
    expect(await compile("typescript-newest", project, ["use.ts"], TYPE_OPTIONS)).toBe("");
  }

  test.each(OLD_PACKAGES)("%s works on the current version of all the others", async (name) => {
    await expectToWork(await projectWithOld([name]));
  });

  test.each(OLD_PACKAGES)("all keep working when only %s is upgraded", async (name) => {
    await expectToWork(await projectWithOld(OLD_PACKAGES.filter((other) => other !== name)));
  });
});
