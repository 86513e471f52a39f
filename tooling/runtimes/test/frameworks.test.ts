import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { startApp } from "#testing/app";
import { launch } from "#testing/browsers";
import { hasOldBuffer } from "#testing/old-buffer";
import { resultOfBundle } from "#testing/page";
import { freePort } from "#testing/ports";
import { jsonRecipe, recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { unpackInto } from "#testing/unpack";
import { readManifest, repositoryRoot } from "../../build/workspace";
import {
  createProject,
  expected,
  IMPORTS,
  librariesFromRootPackage,
} from "../../checks/src/project";

const TIMEOUT_MS = 600_000;
const CONFORMANCE = `${IMPORTS} globalThis.result = observe(libraries);`;

// The apps are inside the consumer project, so they find the packed packages in its node_modules.
const consumer = inject("consumer");
const frameworks = join(consumer, "frameworks");

let browser;
beforeAll(async () => {
  cpSync(new URL("../frameworks", import.meta.url), frameworks, { recursive: true });
  await run(frameworks, "pnpm", ["install", "--frozen-lockfile"], TIMEOUT_MS);
  const { version } = readManifest(repositoryRoot);
  await unpackInto(frameworks, "isobase", join(consumer, `isobase-${version}.tgz`));
  browser = await launch("chromium");
  return () => browser.close();
}, TIMEOUT_MS);

/** Runs a framework's command, and returns its stdout and stderr together. */
const runTool = (app, command) =>
  run(app, "sh", ["-c", `../node_modules/.bin/${command} 2>&1`], TIMEOUT_MS);

const resultOfSite = (folder, page) =>
  resultOfBundle(browser, folder, readFileSync(join(folder, page), "utf8"));

test(
  "Parcel builds the separate packages and the root package with its default settings",
  { timeout: TIMEOUT_MS },
  async () => {
    const app = createProject(frameworks, "parcel", {
      "separate.html": '<script type="module" src="separate.js"></script>',
      "separate.js": CONFORMANCE,
      "root.html": '<script type="module" src="root.js"></script>',
      "root.js": CONFORMANCE.replace("libraries.js", "root-libraries.js"),
      "root-libraries.js": librariesFromRootPackage(),
    });
    await runTool(app, "parcel build separate.html root.html --dist-dir out");
    const out = join(app, "out");
    expect(await resultOfSite(out, "separate.html")).toEqual(expected);
    expect(await resultOfSite(out, "root.html")).toEqual(expected);
    // For the Node build's import of `node:buffer`, Parcel would add the `buffer` package.
    expect(hasOldBuffer(out)).toBe(false);
  },
);

test(
  "the Angular CLI builds without a warning, with the manual's setting",
  { timeout: TIMEOUT_MS },
  async () => {
    const options = {
      browser: "main.ts",
      index: "index.html",
      tsConfig: "tsconfig.json",
      outputPath: "out",
      ...jsonRecipe("angular.json's build options"),
    };
    const build = { builder: "@angular/build:application", options };
    const app = createProject(frameworks, "angular", {
      "angular.json": JSON.stringify({
        version: 1,
        cli: { analytics: false, cache: { enabled: false } },
        projects: { app: { projectType: "application", root: "", architect: { build } } },
      }),
      "tsconfig.json": JSON.stringify({
        compilerOptions: { target: "es2022", module: "preserve", allowJs: true, types: [] },
        files: ["main.ts"],
      }),
      "index.html": "<html><head></head><body></body></html>",
      "main.ts": `${IMPORTS} Object.assign(globalThis, { result: observe(libraries) });`,
    });
    const printed = await runTool(app, "ng build");
    expect(printed).toContain("bundle generation complete");
    expect(printed).not.toMatch(/warning/i);
    expect(await resultOfSite(join(app, "out/browser"), "index.html")).toEqual(expected);
  },
);

const SVELTEKIT_APP = {
  "package.json": '{ "type": "module" }',
  "svelte.config.js": "export default {};",
  "recipe.js": recipe("vite.config.js"),
  "vite.config.js": `
    import { sveltekit } from "@sveltejs/kit/vite";
    import recipe from "./recipe.js";
    export default { ...recipe, plugins: [sveltekit(), ...recipe.plugins] };`,
  "src/app.html": "<head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body>",
  "src/routes/+page.svelte": `
    <script>
      import { Buffer } from "node:buffer";
      import { IsoBuffer } from "@isobase/buffer";
      import safe from "safe-buffer";
      import { onMount } from "svelte";

      let place = $state("server");
      onMount(() => (place = "browser"));
      const isOneClass = Buffer === IsoBuffer && safe.Buffer.from("hi") instanceof IsoBuffer;
    </script>
    <p>{place} {Buffer.from("hi").toString("base64url")} {isOneClass}</p>`,
};

test(
  "in SvelteKit's dev server, the Vite recipe replaces `buffer` in the browser only",
  { timeout: TIMEOUT_MS },
  async () => {
    const root = join(frameworks, "sveltekit");
    for (const [path, source] of Object.entries(SVELTEKIT_APP)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), source);
    }
    // SvelteKit looks for its project in the current folder.
    const script = join(root, "start.js");
    writeFileSync(
      script,
      `process.chdir(${JSON.stringify(root)}); await import("../node_modules/vite/bin/vite.js");`,
    );
    const address = ["--host", "127.0.0.1", "--port", String(await freePort())];
    const env = { NODE_ENV: "development", NO_COLOR: "1" };
    const app = await startApp(script, env, ["dev", ...address]);
    onTestFinished(() => app.stop("SIGKILL"));

    expect(await (await fetch(app.url)).text()).toContain("<p>server aGk true</p>");
    const page = await browser.newPage();
    await page.goto(app.url);
    await page.getByText("browser").waitFor({ timeout: TIMEOUT_MS / 4 });
    expect(await page.textContent("p")).toBe("browser aGk true");
  },
);
