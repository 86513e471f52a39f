import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { launch } from "#testing/browsers";
import { resultOfPage } from "#testing/page";
import { recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { serveScripts } from "#testing/site";
import { repositoryRoot } from "../../build/workspace";
import { bundlers } from "../../checks/src/bundlers";
import {
  createProject,
  expected,
  IMPORTS,
  librariesFromRootPackage,
} from "../../checks/src/project";
import { compile } from "../../checks/src/typescript";
import { emptyProject, otherVersions, packageManagers } from "../src/package-managers";

const INSTALL_TIMEOUT_MS = 900_000;

const PRINT_HEX = [
  "--input-type=commonjs",
  "-e",
  `console.log(require("isobase/buffer").toHex(Uint8Array.of(171)))`,
];

const url = `git+${pathToFileURL(repositoryRoot).href.replace(/\/$/, "")}`;

test(
  "the last commit installs from its git URL, and works typed, in Node and in a browser",
  { timeout: INSTALL_TIMEOUT_MS },
  async ({ onTestFinished }) => {
    const project = mkdtempSync(join(tmpdir(), "isobase-git-"));
    onTestFinished(() => rmSync(project, { recursive: true }));
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    await run(project, "npm", ["install", "--no-audit", "--no-fund", url], INSTALL_TIMEOUT_MS);
    expect(readdirSync(join(project, "node_modules"))).not.toContain("@isobase");

    const use = readFileSync(
      new URL("../../checks/fixtures/consumer-types/use.ts", import.meta.url),
      "utf8",
    )
      .replace("buffer-shim", "buffer/polyfill")
      .replace("fluid-shim", "fluid")
      .replaceAll("@isobase/", "isobase/");
    const root = createProject(project, "app", {
      "libraries.js": librariesFromRootPackage(),
      "use.ts": use,
      "use-as-commonjs.cts": use,
      "main.js": `${IMPORTS} (globalThis.result = observe(libraries)).then((seen) => console.log(JSON.stringify(seen)));`,
    });
    expect(
      await compile("typescript", root, ["use.ts", "use-as-commonjs.cts"], {
        module: "node16",
        lib: ["es2022"],
      }),
    ).toBe("");
    expect(JSON.parse(await run(root, process.execPath, ["main.js"]))).toEqual(expected);

    const out = join(root, "out");
    expect(await bundlers.vite({ root, out })).toEqual([]);
    const [site, browser] = await Promise.all([serveScripts(out), launch("chromium")]);
    onTestFinished(() => browser.close().then(site.close));
    expect(await resultOfPage(browser, site.url)).toEqual(expected);
  },
);

test("pnpm builds it too, once that is allowed", { timeout: INSTALL_TIMEOUT_MS }, async () => {
  const commit = (await run(repositoryRoot, "git", ["rev-parse", "HEAD"])).trim();
  const project = emptyProject({ dependencies: { isobase: `${url}#${commit}` } });
  const settings = { onlyBuiltDependencies: [`isobase@${url}#${commit}`] };
  writeFileSync(join(project, "pnpm-workspace.yaml"), JSON.stringify(settings));
  await packageManagers.pnpm.install(project);
  expect(await run(project, process.execPath, PRINT_HEX)).toBe("ab\n");
});

test("npm 12 builds it too, with the manual's steps", { timeout: INSTALL_TIMEOUT_MS }, async () => {
  const project = emptyProject({});
  const steps = recipe("Install from git").replace("git+file:///path/to/isobase", url);
  await otherVersions["npm 12"].shell(project, steps);
  expect(await run(project, process.execPath, PRINT_HEX)).toBe("ab\n");
});
