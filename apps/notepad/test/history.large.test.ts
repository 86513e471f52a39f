// What the pages show after the browser's Back button.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launch, launchOptionsFor } from "#testing/browsers";
import { openNote, startNotepad, textOf, untilSaved } from "../testing/harness";

const NOT_ANSWERING = "The server is not answering.";

let app;
let page;
let storage;

/** Playwright's `goBack` waits for a load event, and a restored page has none. */
const goBack = () => page.evaluate(() => void setTimeout(() => history.back()));
const markPage = () => page.evaluate("globalThis.isMarked = true");
const expectInPage = (expression, value) =>
  expect.poll(() => page.evaluate(expression), { message: expression }).toEqual(value);
const expectStatus = (text) => expectInPage("document.querySelector('#status').textContent", text);
const expectTitles = (titles) =>
  expectInPage("[...document.querySelectorAll('#notes a')].map((a) => a.textContent)", titles);
const expectWarning = (isShown) =>
  expectInPage(`document.body.innerText.includes("${NOT_ANSWERING}")`, isShown);
const follow = (href) =>
  page.evaluate((to) => document.querySelector(`a[href="${to}"]`).click(), href);

async function write(text) {
  await expectInPage("'note' in globalThis", true);
  await page.keyboard.type(text);
  await untilSaved(page);
}

async function leaveEmptyListToWrite(text) {
  await page.goto(`${app.url}notes`);
  await expectStatus("There are none yet");
  await markPage();
  await follow("/");
  await write(text);
}

beforeEach(async () => {
  storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
  app = await startNotepad(storage);
});
afterEach(async () => {
  await app.stop("SIGKILL");
  rmSync(storage, { recursive: true });
});

const launchWithPageCache = () =>
  chromium.launch({
    // Playwright would otherwise start its headless shell, which has no back/forward cache.
    executablePath: chromium.executablePath(),
    ...launchOptionsFor("chromium"),
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });

describe.each([
  ["Chromium without its back/forward cache", () => launch("chromium"), []],
  ["Chromium with its back/forward cache", launchWithPageCache, ["list", "note"]],
  // Firefox does not cache a page that has an open WebSocket.
  ["Firefox", () => launch("firefox"), ["list"]],
])("in %s", (_, start, restoredPages) => {
  const expectRestoredIfCached = async (kind) =>
    expect(await page.evaluate("globalThis.isMarked === true")).toBe(restoredPages.includes(kind));

  let browser;
  beforeAll(async () => {
    browser = await start();
  });
  beforeEach(async () => {
    page = await browser.newPage();
  });
  afterEach(() => page.close());
  afterAll(() => browser.close());

  test("the list has the notes that were made since it was left", async () => {
    await leaveEmptyListToWrite("First");
    await goBack();
    await expectTitles(["First"]);
    await expectStatus("");
    await expectRestoredIfCached("list");

    await follow("/");
    await write("Second");
    await goBack();
    await expectTitles(["Second", "First"]);
  });

  test("the list says that a stopped server is not answering, and is filled when it is back", async () => {
    await leaveEmptyListToWrite("First");
    await app.stop("SIGKILL");
    await goBack();
    await expectInPage("location.pathname", "/notes");
    await expectWarning(true);
    await expectStatus("Reading…");
    await expectRestoredIfCached("list");

    app = await startNotepad(storage, app.url);
    await expectTitles(["First"]);
    await expectWarning(false);
  });

  test("someone who leaves a note is no longer listed, and is listed once after Back", async () => {
    await page.goto(app.url);
    await write("here");
    const other = await openNote(browser, page.url());
    const expectPeople = (count) =>
      expect.poll(() => other.locator("#people li").count()).toBe(count);
    await expectPeople(2);
    await markPage();
    await follow("/notes");
    await expectPeople(1);

    await goBack();
    await expectInPage("location.pathname", "/");
    await expectStatus("Saved");
    await expectRestoredIfCached("note");
    await expectPeople(2);
    await other.close();
  });

  test.runIf(restoredPages.includes("note"))(
    "edits that were not sent are saved after Back",
    async () => {
      await page.goto(app.url);
      await write("sent");
      await app.stop("SIGKILL");
      await page.keyboard.type(", unsent");
      page.on("dialog", (dialog) => dialog.accept());
      await page.goto("about:blank");
      app = await startNotepad(storage, app.url);
      await goBack();
      await expectInPage("location.pathname", "/");
      await expectStatus("Saved");
      await follow("/notes");
      await expectTitles(["sent, unsent"]);
    },
  );

  test("a note says that a stopped server is not answering, and works when it is back", async () => {
    await page.goto(app.url);
    await write("kept");
    // Opening the note by its address puts the server's answers about it in the HTTP cache.
    await page.reload();
    await expect.poll(() => textOf(page)).toBe("kept");
    await untilSaved(page);
    await markPage();
    await follow("/notes");
    await expectTitles(["kept"]);
    await app.stop("SIGKILL");
    await goBack();
    await expectInPage("location.pathname", "/");
    await expectWarning(true);
    await expectRestoredIfCached("note");

    app = await startNotepad(storage, app.url);
    await expectStatus("Saved");
    await expectWarning(false);
    await write("still ");
    await follow("/notes");
    await expectTitles(["still kept"]);
  });
});
