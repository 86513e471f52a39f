// What the page shows and where it shows it, in each browser.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { openNote, startNotepad, textOf, untilSaved } from "../testing/harness";

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 667 };
const LONG_TEXT = "a line\n".repeat(60);
const PICTURE = { name: "pic.png", mimeType: "image/png", buffer: Buffer.from("\x89PNG\0\0") };
const TOO_LARGE = { ...PICTURE, name: "big.png", buffer: Buffer.alloc(262_145) };

const storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
let app;
beforeAll(async () => {
  app = await startNotepad(storage);
  return () => app.stop().then(() => rmSync(storage, { recursive: true }));
});

async function whileServerIsStopped(action) {
  await app.stop("SIGKILL");
  try {
    await action();
  } finally {
    app = await startNotepad(storage, app.url);
  }
}

const textFile = (name, text, encoding) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text, encoding),
});
const expectText = (page, text) => expect.poll(() => textOf(page)).toBe(text);
const expectTexts = (page, selector, texts) =>
  expect.poll(() => page.locator(selector).allTextContents()).toEqual(texts);
const expectFiles = (page, names) => expectTexts(page, "#attachments .name", names);
const focusedLabel = (page) => page.evaluate("document.activeElement.ariaLabel");

/** Checks that the element, or the caret, is inside the viewport, and that nothing covers it. */
function expectInView(page, selector) {
  const isInView = (selector) => {
    const { editor } = globalThis;
    const isCaret = selector === "caret";
    const element = isCaret ? editor.contentDOM : document.querySelector(selector);
    const box = isCaret
      ? editor.coordsAtPos(editor.state.selection.main.head)
      : element?.getClientRects()[0];
    if (!box) return false;
    const x = (box.left + box.right) / 2;
    return [box.top + 2, box.bottom - 2].every((y) =>
      element.contains(document.elementFromPoint(x, y)),
    );
  };
  return expect.poll(() => page.evaluate(isInView, selector), { message: selector }).toBe(true);
}

function dropOnEditor(page, ...files) {
  return page.evaluate(
    (list) => {
      const dataTransfer = new DataTransfer();
      for (const { name, mimeType, bytes } of list) {
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name, { type: mimeType }));
      }
      const event = new MouseEvent("drop", { bubbles: true, cancelable: true });
      globalThis.editor.contentDOM.dispatchEvent(Object.assign(event, { dataTransfer }));
    },
    files.map(({ buffer, ...file }) => ({ ...file, bytes: [...buffer] })),
  );
}

describe.each(browserNames)("in %s", (name) => {
  let browser;
  let exportWithPicture;
  const open = (url, viewport = DESKTOP) => openNote(browser, url, { viewport });

  beforeAll(async () => {
    browser = await launch(name);
    const page = await open(app.url);
    await page.keyboard.type("exported");
    await page.setInputFiles("#attach", PICTURE);
    await page.waitForSelector("#attachments .name");
    const bytes = await page.evaluate(async () => [...(await globalThis.note.export().bytes())]);
    exportWithPicture = { name: "note.tar", mimeType: "", buffer: Buffer.from(bytes) };
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());

  test("in a long note, a stopped server is reported in view, and typing is saved after a restart", async () => {
    const desktop = await open(app.url);
    await desktop.setInputFiles("#import", textFile("long.txt", LONG_TEXT));
    await expectText(desktop, LONG_TEXT);
    const phone = await open(desktop.url(), PHONE);
    await expectText(phone, LONG_TEXT);
    await phone.keyboard.press("ControlOrMeta+End");
    await expect.poll(() => desktop.locator("#people li").count()).toBe(2);
    const pages = [desktop, phone];
    await Promise.all(pages.map(untilSaved));

    await whileServerIsStopped(async () => {
      for (const page of pages) await page.keyboard.type("!");
      for (const page of pages) {
        await expectTexts(page, "#status", ["Cannot save"]);
        for (const each of ["#status", "#advice", "#download-text", "caret"]) {
          await expectInView(page, each);
        }
        await expectTexts(page, "#people li", ["You"]);
        expect(await page.locator(".guest-caret").count()).toBe(0);
      }
    });

    for (const page of pages) {
      await expectText(page, `${LONG_TEXT}!!`);
      await expectTexts(page, "#status", ["Saved"]);
      await expect.poll(() => page.locator("#people li").count()).toBe(2);
      expect(await page.isHidden("#trouble")).toBe(true);
    }
  });

  test("on a phone, the caret follows an import, and a refusal is in view until it is dismissed", async () => {
    const page = await open(app.url, PHONE);
    await page.setInputFiles("#import", textFile("long.txt", LONG_TEXT.replaceAll("\n", "\r\n")));
    for (const each of ["#undo-import", "caret"]) await expectInView(page, each);
    await page.keyboard.type("after");
    await expectText(page, `${LONG_TEXT}after`);

    await page.setInputFiles("#attach", [TOO_LARGE, PICTURE]);
    for (const each of ["#status", "#problem p", "#dismiss", "caret"]) {
      await expectInView(page, each);
    }
    await expectFiles(page, ["pic.png"]);
    await page.click("#side-bar-toggle");
    const smallestSides = await page
      .locator(":is(button, .action):visible")
      .evaluateAll((all) => all.map((each) => Math.min(each.offsetWidth, each.offsetHeight)));
    expect(smallestSides).toHaveLength(10);
    expect(Math.min(...smallestSides)).toBeGreaterThanOrEqual(44);

    await page.press("#dismiss", "Enter");
    await expectTexts(page, "#problem p", []);
    expect(await focusedLabel(page)).toBe("Note");
  });

  test("on a phone, the top of a long note counts the people and files, and unfolds them", async () => {
    const desktop = await open(app.url);
    await desktop.setInputFiles("#import", textFile("long.txt", LONG_TEXT));
    await expectTexts(desktop, "#side-bar-toggle", ["Only you · 0 attachments"]);
    const phone = await open(desktop.url(), PHONE);
    await expectText(phone, LONG_TEXT);
    await expectTexts(phone, "#side-bar-toggle", ["2 people · 0 attachments"]);
    await desktop.setInputFiles("#attach", PICTURE);
    await expectTexts(phone, "#side-bar-toggle", ["2 people · 1 attachment"]);
    expect(await desktop.isHidden("#side-bar-toggle")).toBe(true);
    await phone.keyboard.press("ControlOrMeta+End");
    for (const each of ["#side-bar-toggle", "caret"]) await expectInView(phone, each);

    await phone.click("#side-bar-toggle[aria-expanded=false]");
    for (const each of ["#people li + li", "#attachments .name", "caret"]) {
      await expectInView(phone, each);
    }
    await phone.click("#side-bar-toggle[aria-expanded=true]");
    expect(await phone.isHidden("#side-bar")).toBe(true);
  });

  test.for([
    ["the keyboard", DESKTOP, (page) => page.keyboard.press("ControlOrMeta+f")],
    [
      "the keyboard outside the editor",
      DESKTOP,
      (page) => page.press("#export", "ControlOrMeta+f"),
    ],
    ["the Find button on a phone", PHONE, (page) => page.click("#find")],
  ])("%s finds text that is not in the page", async ([, viewport, openSearch]) => {
    const page = await open(app.url, viewport);
    const text = `${LONG_TEXT.repeat(20)}Needle\n${LONG_TEXT.repeat(20)}`;
    await page.setInputFiles("#import", textFile("long.txt", text));
    await expectText(page, text);
    expect(await page.textContent(".cm-content")).not.toContain("Needle");

    await openSearch(page);
    await page.keyboard.type("needle");
    await page.keyboard.press("Enter");
    await expectTexts(page, ".cm-searchMatch-selected", ["Needle"]);
    for (const each of [".cm-searchMatch-selected", "[name=search]"])
      await expectInView(page, each);
    await page.keyboard.press("Escape");
    await expectTexts(page, ".search", []);
    expect(await focusedLabel(page)).toBe("Note");
  });

  test("replacing every match reaches other people, and is undone in one step", async () => {
    const page = await open(app.url);
    const other = await open(page.url());
    await other.keyboard.type("a cat, a cat");
    await expectText(page, "a cat, a cat");
    await page.bringToFront();
    await page.click("#find");
    await page.keyboard.type("cat");
    await page.locator("[name=replace]").pressSequentially("tiger");
    await page.click("[name=replaceAll]");
    await expectText(other, "a tiger, a tiger");
    await page.press(".cm-content", "ControlOrMeta+z");
    await expectText(other, "a cat, a cat");
  });

  test("UTF-16 without a byte order mark is refused, and the cause is named", async () => {
    const page = await open(app.url);
    await dropOnEditor(page, textFile("ru.txt", "Привет", "utf16le"));
    await expectTexts(page, "#problem p", [
      "Cannot import ru.txt: it looks like UTF-16 without a byte order mark. Save it as UTF-8.",
    ]);
    expect(await textOf(page)).toBe("");
  });

  test("a large file is refused for its size only if it is text", async () => {
    const page = await open(app.url);
    const picture = { ...PICTURE, buffer: Buffer.alloc(5 * 2 ** 20, PICTURE.buffer) };
    await page.setInputFiles("#import", picture);
    await expectTexts(page, "#problem p", [
      "Cannot import pic.png: it is not an exported note, UTF-8 text, or UTF-16 text with a byte order mark",
    ]);
    // The limit falls in the middle of one of these three-byte characters.
    await page.setInputFiles("#import", textFile("long.txt", "漢".repeat(1_400_000)));
    await expectTexts(page, "#problem p", ["Cannot import long.txt: the limit for text is 4 MiB"]);
  });

  test("undoing an import keeps a file that someone else attached, even unseen by the importer", async () => {
    const importer = await open(app.url);
    const other = await open(importer.url());
    await importer.setInputFiles("#import", exportWithPicture);
    await expectFiles(other, ["pic.png"]);
    await untilSaved(importer);
    await importer.evaluate("note.container.disconnect()");
    await other.setInputFiles("#attach", PICTURE);
    await other.waitForFunction("note.container.initialObjects.attachments.size === 2");
    await untilSaved(other);
    await expectFiles(other, ["pic.png"]);

    await importer.bringToFront();
    await importer.press("#undo-import", "Enter");
    expect(await focusedLabel(importer)).toBe("Note");
    await importer.evaluate("note.container.connect()");
    await untilSaved(importer);
    await expectText(other, "");
    for (const page of [importer, other]) await expectFiles(page, ["pic.png"]);

    // After a redo there are two copies again, and Remove takes both.
    await importer.keyboard.press("ControlOrMeta+Shift+Z");
    await other.waitForFunction("note.container.initialObjects.attachments.size === 2");
    other.on("dialog", (dialog) => dialog.accept());
    await other.click("#attachments .remove");
    await expectFiles(importer, []);
  });

  test("attachments are sorted by name, and the focus stays on a control as they change", async () => {
    const page = await open(app.url);
    const other = await open(page.url());
    await page.bringToFront();
    await page.setInputFiles("#attach", textFile("photo 10", "a"));
    await page.focus("#attachments .remove");
    await other.setInputFiles("#attach", textFile("photo 9", "b"));
    for (const each of [page, other]) await expectFiles(each, ["photo 9", "photo 10"]);
    expect(await focusedLabel(page)).toBe("Remove photo 10");

    page.on("dialog", (dialog) => dialog.accept());
    await page.keyboard.press("Enter");
    await expectFiles(page, ["photo 9"]);
    expect(await page.evaluate("document.activeElement.id")).toBe("attach");
  });

  test("dropped files get the same checks and messages as Attach and Import", async () => {
    const page = await open(app.url);
    await dropOnEditor(page, textFile("old.txt", "café", "latin1"), TOO_LARGE);
    await expectTexts(page, "#problem p", [
      "Cannot import old.txt: it is not an exported note, UTF-8 text, or UTF-16 text with a byte order mark",
      "Cannot attach big.png: the limit is 256 KiB",
    ]);
    const drawing = { name: "a.svg", mimeType: "image/svg+xml", buffer: Buffer.from("<svg/>") };
    const binary = { ...PICTURE, name: "data", mimeType: "" };
    await dropOnEditor(page, drawing, binary, exportWithPicture, textFile("new.txt", "café"));
    await expectText(page, "exported\ncafé");
    await expectFiles(page, ["a.svg", "data", "pic.png"]);
    await expectTexts(page, "#problem p", []);
  });

  test("a change of the address is taken back if the user stays with unsaved text", async () => {
    const { hash: otherHash } = new URL((await open(app.url)).url());
    const page = await open(app.url);
    const ownHash = await page.evaluate("location.hash");
    await page.evaluate("note.container.disconnect()");
    await page.keyboard.type("unsent");
    const changeAddress = async (answer) => {
      const dialog = page.waitForEvent("dialog");
      await page.evaluate((hash) => void setTimeout(() => (location.hash = hash)), otherHash);
      await (await dialog)[answer]();
    };

    await changeAddress("dismiss");
    await expect.poll(() => page.evaluate("location.hash")).toBe(ownHash);
    await expectText(page, "unsent");
    await changeAddress("accept");
    await expect.poll(() => page.evaluate("`#${note.id}`")).toBe(otherHash);
  });

  test("Enter between brackets adds one line, and a new guest's caret shows before it moves", async () => {
    const page = await open(app.url);
    await page.keyboard.type("()");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Enter");
    await expectText(page, "(\n)");

    await open(page.url());
    const distanceFromStart = () => {
      const mark = document.querySelector(".guest-caret")?.getBoundingClientRect();
      const start = globalThis.editor.coordsAtPos(0);
      return Math.hypot(mark?.left - start.left, mark?.top - start.top);
    };
    await expect.poll(() => page.evaluate(distanceFromStart)).toBeLessThan(3);
  });
});
