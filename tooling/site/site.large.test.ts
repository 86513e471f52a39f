import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launch } from "#testing/browsers";
import { folderForTest } from "#testing/folder";
import { repositoryRoot } from "../build/workspace";
import { publicEntryPoints } from "../checks/src/entry-points";
import { buildSite } from "./build-site";
import { readPages } from "./pages";

const TIMEOUT_MS = 600_000;
const PHONE = { width: 375, height: 800 };

const pagesWith = (body) => [
  ...readPages(),
  { path: join(repositoryRoot, "docs/trial.md"), title: "Trial", body },
];

describe("the site, opened from its files in Chromium", { timeout: TIMEOUT_MS }, () => {
  let folder, browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "isobase-site-"));
    const trial = `
## The \`signal\` option

[To a heading](#the-signal-option), [to a folder](../packages/json), [to the README](../README.md),
[![to an app](notepad.png)](../apps/notepad), and \`docs/install.md\`.`;
    await buildSite(folder, pagesWith(trial));
    browser = await launch("chromium");
    return async () => {
      await browser.close();
      rmSync(folder, { recursive: true });
    };
  });

  const urlOf = (file) => pathToFileURL(join(folder, file)).href;

  async function open(file, options) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(urlOf(file));
    return page;
  }

  async function searchFor(words) {
    const page = await open("index.html");
    await page.getByRole("button", { name: "Search" }).click();
    // The status says that the index is being prepared, and is empty once it is ready.
    await expect.poll(() => page.locator("#tsd-search-status").textContent()).toBe("");
    await page.getByRole("combobox", { name: "Search" }).fill(words);
    return page;
  }

  test("has the guides and every module, by the name that imports it, in one sidebar", async () => {
    const page = await open("index.html");
    const sidebar = () => page.locator("#tsd-nav-container a").allInnerTexts();
    await expect
      .poll(sidebar)
      .toEqual(expect.arrayContaining(["Fake timers", "Trial", ...publicEntryPoints]));
  });

  test.each([
    ["To a heading", "Trial"],
    ["to a folder", "Module @isobase/json"],
    ["to the README", "isobase"],
    ["to an app", "Shared notepad"],
    ["docs/install.md", "Installing isobase"],
  ])("has a link '%s' to a page whose only title is '%s'", async (name, title) => {
    const page = await open("documents/Trial.html");
    await page.getByRole("link", { name, exact: true }).click();
    await page.waitForLoadState();
    expect(await page.locator("h1").allInnerTexts()).toEqual([title]);
  });

  test.each([
    ["vite", /^Bundlers/],
    ["express", /^Recipes$/],
    ["install", /^Installing/],
    ["lodash", /^(Migration|@isobase\/async)$/],
    ["websocket", /sync client/],
    ["upload", /^Recipes$/],
    ["fake timers", /^Fake timers$/],
    ["mutex", /^@isobase\/async/],
    ["p-limit", /^Migration$/],
    ["onFailedAttempt", /^Migration$/],
  ])("finds '%s' in %s", async (words, title) => {
    const page = await searchFor(words);
    const results = () => page.locator("#tsd-search-results .text").allInnerTexts();
    await expect.poll(results).toContainEqual(expect.stringMatching(title));
  });

  test.each(["onFailedAttempt", "p-limit"])("opens a guide at the place of '%s'", async (words) => {
    const page = await searchFor(words);
    await page.locator("#tsd-search-results a", { hasText: "Migration" }).click();
    await page.waitForURL(/Migration/);
    const match = page.locator(".col-content code", { hasText: words }).first();
    const isInView = (code) => Math.abs(code.getBoundingClientRect().top) < innerHeight;
    await expect.poll(() => match.evaluate(isInView)).toBe(true);
  });

  test("has no page of the manual that is wider than a phone", async () => {
    const page = await open("index.html", { viewport: PHONE });
    const inFolder = (name) => readdirSync(join(folder, name)).map((file) => join(name, file));
    for (const file of ["index.html", ...inFolder("documents"), ...inFolder("modules")]) {
      await page.goto(urlOf(file));
      expect
        .soft(await page.evaluate("document.documentElement.scrollWidth"), file)
        .toBe(PHONE.width);
    }
  });
});

test("a broken link fails the build", async () => {
  const links = ["missing.md", "install.md#missing", "#missing", "../.github"];
  const body = links.map((link) => `[Broken](${link})`).join("\n");
  const { message } = await buildSite(folderForTest(), pagesWith(body)).catch((error) => error);
  expect(message.split("\n")).toEqual([
    "The site has broken links:",
    "documents/Trial.html links to missing.md",
    "documents/Trial.html links to Installing_isobase.html#missing",
    "documents/Trial.html links to #missing",
    "documents/Trial.html links to ../media/.github",
  ]);
});
