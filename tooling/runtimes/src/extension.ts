import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { firefox } from "playwright";
import puppeteer from "puppeteer-core";
import { launchOptionsFor } from "../../testing/browsers";
import { serveScripts } from "../../testing/site";

/** Runs after `main.js`, in its scope. The page's DOM is all that the two sides share. */
const REPORT = `Promise.resolve(globalThis.result).then(
  (result) => ({ result }),
  (error) => ({ result: String(error) }),
).then((report) => (document.documentElement.dataset.report = JSON.stringify(report)));`;

/**
 * Makes `folder` a Firefox extension whose content script is its `main.js`, and gives what the script's
 * `globalThis.result` settles to, on a page of loopback.
 */
export async function resultInContentScript(
  folder: string,
  manifestVersion: 2 | 3,
): Promise<unknown> {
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
    return (JSON.parse((await report.jsonValue())!) as { result: unknown }).result;
  } finally {
    await browser.close();
    site.close();
  }
}
