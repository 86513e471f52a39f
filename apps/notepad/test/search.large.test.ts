// Find and Replace, in each browser.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { openNote, startNotepad, textOf } from "../testing/harness";

const storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
let app;
let page;
beforeAll(async () => {
  app = await startNotepad(storage);
  return () => app.stop().then(() => rmSync(storage, { recursive: true }));
});

const control = (name) => page.locator(`.search [name=${name}]`);
const expectText = (text) => expect.poll(() => textOf(page)).toBe(text);
const expectProblem = (text) => expect.poll(() => control("problem").textContent()).toBe(text);

describe.each(browserNames)("in %s", (name) => {
  let browser;
  beforeAll(async () => {
    browser = await launch(name);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());

  async function writeNote(text) {
    page = await openNote(browser, app.url);
    await page.evaluate(
      (insert) => globalThis.editor.dispatch({ changes: { from: 0, insert } }),
      text,
    );
  }

  async function searchIn(text, search, replacement = "") {
    await writeNote(text);
    await page.click("#find");
    await page.keyboard.type(search);
    await control("replace").pressSequentially(replacement);
  }

  test("backslashes and dollar signs are found and written as they were typed", async () => {
    await searchIn(String.raw`in C:\temp.`, String.raw`C:\temp`, String.raw`\\host\temp\new\r$&`);
    await control("replaceAll").click();
    const expected = String.raw`in \\host\temp\new\r$&.`;
    await expectText(expected);
    const other = await openNote(browser, page.url());
    await expect.poll(() => textOf(other)).toBe(expected);
  });

  test("a replacement that is pasted without a key press is the one that is written", async () => {
    await searchIn("a zebra", "zebra");
    await control("next").click();
    // Like Paste in a menu, this fires `input`, but no key event and no `change`.
    await control("replace").focus();
    await page.evaluate(() => document.execCommand("insertText", false, "giraffe"));
    await page.keyboard.press("Enter");
    await expectText("a giraffe");
  });

  test.for([
    ["caseSensitive", "cat", "dog", "Cat dog dogs"],
    ["wholeWord", "cat", "dog", "dog dog cats"],
    ["regexp", String.raw`c(\w+) `, String.raw`$1\n`, "at\nat\ncats"],
  ])("the option %s applies", async ([option, search, replacement, expected]) => {
    await searchIn("Cat cat cats", search, replacement);
    await control(option).check();
    await control("replaceAll").click();
    await expectText(expected);
  });

  test("selected lines become the search, and Enter and Shift+Enter step through it", async () => {
    await writeNote("a\nb a\nb a\nb");
    await page.evaluate(() => globalThis.editor.dispatch({ selection: { anchor: 0, head: 3 } }));
    await page.keyboard.press("ControlOrMeta+f");
    expect(await control("search").inputValue()).toBe("a\nb");
    for (const key of ["Enter", "Enter", "Shift+Enter"]) await page.keyboard.press(key);
    await control("replace").fill("x");
    await control("replaceNext").click();
    await expectText("a\nb x a\nb");
  });

  test("the panel says when nothing matches, and when a pattern is invalid", async () => {
    await searchIn("one", "(two");
    await expectProblem("No matches");
    await page.evaluate(() => globalThis.note.edit({ start: 0, end: 0, text: "(two" }));
    await expectProblem("");
    await control("next").click();
    await control("regexp").check();
    await expectProblem("Invalid regular expression");
    await control("search").fill("[one");
    await control("replaceAll").click();
    expect(await control("search").inputValue()).toBe("[one");
    expect(await textOf(page)).toBe("(twoone");
  });

  test.for([
    ["Replace all", () => control("replaceAll").click(), "a tiger, a tiger"],
    ["Enter", () => control("replace").press("Enter"), "a tiger, a cat"],
  ])("straight after %s, the undo keys apply to the note", async ([, replace, replaced]) => {
    await searchIn("a cat, a cat", "cat", "tiger");
    await control("next").click();
    await replace();
    await expectText(replaced);
    await page.keyboard.press("ControlOrMeta+z");
    await expectText("a cat, a cat");
    expect(await control("replace").inputValue()).toBe("tiger");
    await page.keyboard.press("ControlOrMeta+Shift+Z");
    await expectText(replaced);

    await control("replace").press("s");
    const typed = await control("replace").inputValue();
    await page.keyboard.press("ControlOrMeta+z");
    expect(await control("replace").inputValue()).not.toBe(typed);
    expect(await textOf(page)).toBe(replaced);
  });
});
