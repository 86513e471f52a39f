import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { firefox } from "playwright";
import puppeteer from "puppeteer-core";
import { expect, inject, test } from "vitest";
import { launchOptionsFor } from "#testing/browsers";
import { serveScripts } from "#testing/site";
import { createProject, expected, IMPORTS } from "../../checks/src/project";

const FILES = {
  "page-memory.js": readFileSync(new URL("../fixtures/page-memory.js", import.meta.url), "utf8"),
  "main.js": `${IMPORTS}
    import { observePageMemory } from "./page-memory.js";
    globalThis.result = observe(libraries).then(async (seen) => [seen, await observePageMemory(libraries)]);`,
};

/** Runs after `main.js`, in its scope. The page's DOM is all that the two sides share. */
const REPORT = `Promise.resolve(globalThis.result).then(
  (result) => ({ result }),
  (error) => ({ result: String(error) }),
).then((report) => (document.documentElement.dataset.report = JSON.stringify(report)));`;

/**
 * Makes `folder` a Firefox extension whose content script is its `main.js`, and gives what the script's
 * `globalThis.result` settles to, on a page of loopback.
 */
async function resultInContentScript(folder, manifestVersion) {
  const matches = ["http://127.0.0.1/*"];
  const manifest = {
    manifest_version: manifestVersion,
    name: "Conformance",
    version: "1",
    content_scripts: [{ matches, js: ["main.js", "report.js"] }],
  };
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "report.js"), REPORT);

  // Playwright cannot install an extension in Firefox.
  const { executablePath = firefox.executablePath() } = launchOptionsFor("firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 0 });
  // It has no script, so that all that runs is the extension's.
  const site = await serveScripts(join(folder, "no scripts"));
  try {
    await browser.installExtension(folder);
    const page = await browser.newPage();
    await page.goto(site.url, { timeout: 0 });
    const report = await page.waitForFunction(() => document.documentElement.dataset.report, {
      timeout: 120_000,
    });
    return JSON.parse(await report.jsonValue()).result;
  } finally {
    await browser.close();
    site.close();
  }
}

test.each([2, 3])("in a Firefox content script, with manifest %d", async (version) => {
  const root = createProject(inject("consumer"), `extension ${version}`, FILES);
  const outdir = join(root, "out");
  buildSync({ absWorkingDir: root, entryPoints: ["main.js"], outdir, bundle: true });
  expect(await resultInContentScript(outdir, version)).toEqual([
    expected,
    {
      isPageMemory: true,
      faults: {},
      isClosed: true,
      failure: expect.stringMatching(/^FAILED: TypeError: .*BigInt.* on line 1$/),
      spent: expect.stringContaining("has already been read or cancelled"),
      largeBlob: `"${createHash("sha1").update(new Uint8Array(34_000_000)).digest("hex")}"`,
    },
  ]);
});
