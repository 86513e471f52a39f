import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { startApp } from "#testing/app";
import { launch } from "#testing/browsers";
import { networkTo } from "#testing/network";
import { serveScripts } from "#testing/site";
import { openNote, SERVER, textOf, untilSaved } from "../testing/harness";

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
const reportPath = join(storage, "report.json");

let app;
let browser;

const open = (url) => openNote(browser, url);
const expectText = (page, text) => expect.poll(() => textOf(page)).toBe(text);

/** Two pages on a new note that has this text. */
async function twoPages(text) {
  const first = await open(app.url);
  await first.keyboard.insertText(text);
  const second = await open(first.url());
  await expectText(second, text);
  return [first, second];
}

const select = (page, anchor, head = anchor) =>
  page.evaluate((selection) => globalThis.editor.dispatch({ selection }), { anchor, head });

beforeAll(async () => {
  browser = await launch("chromium");
  app = await startApp(SERVER, {
    NOTEPAD_STORAGE: storage,
    REPORT_PATH: reportPath,
    NODE_OPTIONS: `--require ${JSON.stringify(pathTo("report-on-exit.cjs"))}`,
  });
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(async () => {
  await Promise.all([browser.close(), app.stop()]);
  rmSync(storage, { recursive: true });
});

test("two pages edit at once and converge, and a third opens the document", async () => {
  const [first, second] = await twoPages("|");
  await first.keyboard.press("Home");
  await second.keyboard.press("End");
  await Promise.all([
    first.keyboard.type("from the left é", { delay: 10 }),
    second.keyboard.type("😀 from the right", { delay: 10 }),
  ]);
  for (const page of [first, second, await open(first.url())]) {
    await expectText(page, "from the left é|😀 from the right");
  }
});

test.each([
  ["before it", 0, "!one 你好\ntwo"],
  ["just before it", 3, "one! 你好\ntwo"],
  ["just after it", 6, "one 你好!\ntwo"],
  ["on another line", 10, "one 你好\ntwo!"],
])(
  "an input method's composition survives another person's edit %s",
  async (_, position, expected) => {
    const [composer, other] = await twoPages("one \ntwo");
    const inputMethod = await composer.context().newCDPSession(composer);
    const compose = (text) =>
      inputMethod.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await select(composer, 4);
    await compose("n");
    await compose("ni");
    await expectText(other, "one ni\ntwo");

    await select(other, position);
    await other.keyboard.type("!");
    await composer.waitForFunction(() => globalThis.note.text.includes("!"));
    await compose("ni hao");
    await inputMethod.send("Input.insertText", { text: "你好" });
    for (const page of [composer, other]) await expectText(page, expected);
  },
);

test("after overlapping edits, each editor has the text that a new page reads", async () => {
  const pages = await twoPages("0123456789\n".repeat(5));
  const edit = fc.record({
    at: fc.nat(100),
    length: fc.nat(8),
    insert: fc.string({ unit: fc.constantFrom("a", "b", "\n"), maxLength: 10 }),
  });
  const editAtRandom = (page, seed) =>
    page.evaluate(
      async (edits) => {
        const { editor } = globalThis;
        for (const { at, length, insert } of edits) {
          const from = Math.floor((at / 100) * editor.state.doc.length);
          const to = Math.min(from + length, editor.state.doc.length);
          editor.dispatch({ changes: { from, to, insert } });
          if (length % 2) await new Promise((resolve) => setTimeout(resolve));
        }
      },
      fc.sample(edit, { seed, numRuns: 200 }),
    );
  await Promise.all(pages.map(editAtRandom));
  await Promise.all(pages.map(untilSaved));
  const reader = await open(pages[0].url());
  await untilSaved(reader);
  for (const page of pages) await expectText(page, await textOf(reader));
});

test("a paste of over a megabyte in few characters is saved", async () => {
  const page = await open(app.url);
  const text = `${"漢".repeat(99)}\n`.repeat(5000);
  await page.evaluate(
    (insert) => globalThis.editor.dispatch({ changes: { from: 0, insert } }),
    text,
  );
  await untilSaved(page);
  const reader = await open(page.url());
  await expect.poll(async () => (await textOf(reader)) === text).toBe(true);
});

test("undo and redo touch only one's own edits", async () => {
  const [other, mine] = await twoPages("theirs ");
  await mine.keyboard.press("End");
  await mine.keyboard.insertText("my words");
  await expectText(other, "theirs my words");
  await select(other, "theirs my".length);
  await other.keyboard.type("!");
  await expectText(mine, "theirs my! words");

  await mine.keyboard.press("ControlOrMeta+z");
  await mine.keyboard.press("ControlOrMeta+z");
  for (const page of [mine, other]) await expectText(page, "theirs !");
  await mine.keyboard.press("ControlOrMeta+Shift+Z");
  for (const page of [mine, other]) await expectText(page, "theirs my! words");
});

test("a guest's selection shows on their words, in their colour, until they leave", async () => {
  const [watcher, guest] = await twoPages("look at this word");
  await select(guest, 8, 12);
  const distanceFrom = (offset) =>
    watcher.evaluate((at) => {
      const mark = document.querySelector(".guest-selection")?.getBoundingClientRect();
      return Math.round(Math.abs(mark?.left - globalThis.editor.coordsAtPos(at).left));
    }, offset);
  await expect.poll(() => distanceFrom(8)).toBe(0);
  await select(watcher, 0);
  await watcher.keyboard.type("Do ");
  await expect.poll(() => distanceFrom(11)).toBe(0);

  const [caret, dot] = await watcher.evaluate(() => [
    getComputedStyle(document.querySelector(".guest-caret")).borderLeftColor,
    getComputedStyle(document.querySelector("#people li + li"), "::before").color,
  ]);
  expect(caret).toBe(dot);
  await untilSaved(guest);
  await guest.close();
  await expect.poll(() => watcher.locator(".guest-caret, #people li + li").count()).toBe(0);
});

/** Returns the offset in the text at which a page draws its one guest's caret. */
const guestCaretIn = (page) =>
  page.evaluate(() => {
    const mark = document.querySelector(".guest-caret")?.getBoundingClientRect();
    return mark && globalThis.editor.posAtCoords({ x: mark.left, y: mark.top + mark.height / 2 });
  });

test("a guest's caret stays where it is when someone else types there", async () => {
  const [writer, guest] = await twoPages("Agenda");
  for (const page of [writer, guest]) await page.keyboard.press("End");
  await expect.poll(() => guestCaretIn(writer)).toBe(6);
  await writer.keyboard.type("\none\ntwo\nthree");
  await expectText(guest, "Agenda\none\ntwo\nthree");
  expect(await guest.evaluate("editor.state.selection.main.head")).toBe(6);
  await expect.poll(() => guestCaretIn(guest)).toBe(20);
  expect(await guestCaretIn(writer)).toBe(6);
});

test("a guest's caret follows their own edits, even one that leaves it in place", async () => {
  const [watcher, guest] = await twoPages("Agenda");
  await select(guest, 6);
  await expect.poll(() => guestCaretIn(watcher)).toBe(6);
  // With its timers stopped, the guest's page sends the text, and holds back the caret's position.
  await guest.clock.install({ time: 0 });
  await guest.clock.pauseAt(3_600_000);
  await guest.keyboard.type(" one");
  await expect.poll(() => guestCaretIn(watcher)).toBe(10);
  await guest.clock.resume();

  await select(guest, 6);
  await expect.poll(() => guestCaretIn(watcher)).toBe(6);
  await guest.evaluate(() => globalThis.editor.dispatch({ changes: { from: 6, insert: ":" } }));
  await expectText(watcher, "Agenda: one");
  await expect.poll(() => guestCaretIn(watcher)).toBe(6);
});

test.each(["4f1c0de5-0000-4000-8000-000000000000", "../what?"])(
  "the unknown address #%s says that there is no such note",
  async (id) => {
    const page = await browser.newPage();
    await page.goto(`${app.url}#${id}`);
    await expect.poll(() => page.textContent("#problem")).toMatch(/^There is no such note/);
  },
);

test("an attachment reaches others, and survives export and import", async () => {
  const author = await open(app.url);
  const file = {
    name: "<b>.bin",
    mimeType: "application/x-test",
    buffer: Buffer.from(crypto.getRandomValues(new Uint8Array(65_536))),
  };
  file.buffer = Buffer.concat(Array(4).fill(file.buffer));
  await author.keyboard.type("with a file");
  await author.setInputFiles("#attach", [
    file,
    ...["big", "bigger"].map((name) => ({ ...file, name, buffer: Buffer.alloc(262_145) })),
  ]);
  expect(await author.locator("#problem p").allTextContents()).toEqual([
    "Cannot attach big: the limit is 256 KiB",
    "Cannot attach bigger: the limit is 256 KiB",
  ]);

  const download = async (page, selector) => {
    const [event] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
    return readFileSync(await event.path());
  };
  const reader = await open(author.url());
  await reader.waitForSelector("#attachments .name");
  const copy = await open(app.url);
  await copy.setInputFiles("#import", { ...file, buffer: await download(reader, "#export") });
  await expectText(copy, "with a file");
  expect(await copy.locator("#attachments .name").textContent()).toBe("<b>.bin");
  expect((await download(copy, "#attachments .name")).equals(file.buffer)).toBe(true);
  expect(await copy.textContent("#attachments small")).toBe("256 KiB");

  const expectFiles = (page, count) =>
    expect.poll(() => page.locator("#attachments li").count()).toBe(count);
  await copy.click("#undo-import");
  await Promise.all([expectText(copy, ""), expectFiles(copy, 0)]);
  await copy.focus(".cm-content");
  await copy.keyboard.press("ControlOrMeta+Shift+Z");
  await Promise.all([expectText(copy, "with a file"), expectFiles(copy, 1)]);

  reader.on("dialog", (dialog) => dialog.accept());
  await reader.click("#attachments .remove");
  await expectFiles(author, 0);
});

test("an export is named after the note's first line", async () => {
  const page = await open(app.url);
  await page.keyboard.insertText("Plan: Graça/Belém\nFriday");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#export")]);
  expect(download.suggestedFilename()).toBe("Plan Graça Belém.tar");
});

test("plain text is imported in any Unicode encoding, and undone, and other files are refused by name", async () => {
  const page = await open(app.url);
  const choose = (name, buffer) => page.setInputFiles("#import", { name, mimeType: "", buffer });
  await page.keyboard.type("mine");
  for (const encoding of ["utf8", "utf16le"]) {
    await choose("a.txt", Buffer.from("\ufeffé\r\n你好", encoding));
    await expectText(page, "mine\né\n你好");
    await page.keyboard.press("ControlOrMeta+z");
    await expectText(page, "mine");
    expect(await page.isHidden("#imported")).toBe(true);
  }
  await choose("old.txt", Buffer.from("é", "latin1"));
  await expect.poll(() => page.textContent("#problem")).toMatch(/^Cannot import old.txt: .*UTF-8/);
});

test("notes are listed by first line, the last one changed first", async () => {
  const [older, newer] = [await open(app.url), await open(app.url)];
  for (const [page, text] of [
    [older, "\n <i>Shopping\nmilk"],
    [newer, "Ideas"],
  ]) {
    await page.keyboard.insertText(text);
    await untilSaved(page);
  }
  await select(older, 3);
  await older.waitForFunction(() =>
    [...globalThis.note.container.initialObjects.carets.values()].some(({ head }) => head === 3),
  );
  await untilSaved(older);
  expect(await older.title()).toBe("<i>Shopping");

  const list = await browser.newPage();
  await list.goto(`${app.url}notes`);
  const links = list.locator("#notes a");
  await expect
    .poll(async () => (await links.allTextContents()).slice(0, 2))
    .toEqual(["Ideas", "<i>Shopping"]);
  await links.nth(1).click();
  await list.waitForSelector(".cm-content");
  expect(list.url()).toBe(older.url());
});

test("an unknown path is a 404, and /fluid-port answers", async () => {
  expect((await fetch(`${app.url}nothing`)).status).toBe(404);
  expect(await (await fetch(`${app.url}fluid-port`)).text()).toBe(new URL(app.url).port);
});

test("a page of another origin gets nothing, over HTTP or a WebSocket", async () => {
  const paths = ["repos/tinylicious/git/refs", "notes.json", "socket.io/?EIO=4&transport=polling"];
  const socketUrl = `${app.url.replace("http", "ws")}socket.io/?EIO=4&transport=websocket`;
  const reach = (page) =>
    page.evaluate(
      ([urls, url]) =>
        Promise.all([
          ...urls.map((each) =>
            fetch(each).then(
              ({ ok }) => ok,
              () => false,
            ),
          ),
          new Promise((resolve) =>
            Object.assign(new WebSocket(url), {
              onmessage: () => resolve(true),
              onclose: () => resolve(false),
            }),
          ),
        ]),
      [paths.map((path) => app.url + path), socketUrl],
    );
  expect(await reach(await open(app.url))).toEqual([true, true, true, true]);

  const elsewhere = await serveScripts(storage);
  const stranger = await browser.newPage();
  await stranger.goto(elsewhere.url);
  expect(await reach(stranger).finally(elsewhere.close)).toEqual([false, false, false, false]);
});

test.each([{}, { Connection: "Upgrade", Upgrade: "websocket" }])(
  "a Host that is not ours is refused, with %j",
  async (headers) => {
    const url = `${app.url}socket.io/?EIO=4&transport=websocket`;
    const [response] = await once(
      get(url, { headers: { ...headers, Host: "rebound.example" } }),
      "response",
    );
    expect(response.resume().statusCode).toBe(403);
  },
);

test("through a slow tunnel to another port, steady typing is saved without a warning", async () => {
  const tunnel = await networkTo(Number(new URL(app.url).port));
  const page = await open(`http://localhost:${tunnel.port}/`);
  await page.keyboard.type("a");
  await untilSaved(page);
  // The page's clock advances only after edits are confirmed, while further edits are still unconfirmed.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  tunnel.delayMs = 100;
  await page.evaluate(() => {
    const { note } = globalThis;
    globalThis.seen = [];
    note.saveState.on("change", () => globalThis.seen.push(note.saveState.status));
    const type = () => note.edit({ start: 0, end: 0, text: "b" });
    note.container.initialObjects.text.on("op", () => queueMicrotask(type));
  });
  await page.keyboard.type("four", { delay: 50 });
  for (let length = 4; length < 40; length += 4) {
    await expect.poll(() => page.evaluate("note.text.length")).toBeGreaterThan(length);
    await page.clock.runFor(1000);
  }
  const seen = await page.evaluate("seen");
  expect([seen.includes("saving"), seen.includes("stalled")]).toEqual([true, false]);
  tunnel.close();
});

test("a page whose text differs from the server's reloads, and offers its own text for download", async () => {
  const [damaged, other] = await twoPages("shared text");
  await damaged.evaluate(() => {
    const { container } = globalThis.note;
    container.disconnect();
    globalThis.editor.dispatch({ changes: { from: 0, insert: "Our " } });
    container.connect();
    container.initialObjects.text.walkSegments((segment) =>
      Boolean((segment.text = segment.text.toUpperCase())),
    );
    globalThis.editor.dispatch({ changes: { from: 0, insert: "1 " } });
  });
  await expectText(other, "1 OUR shared text");
  await other.keyboard.type("2 ");
  await damaged.waitForSelector("#recovered:not([hidden])");
  await expectText(damaged, await textOf(other));
  const [kept] = await Promise.all([
    damaged.waitForEvent("download"),
    damaged.click("#download-kept"),
  ]);
  expect(kept.suggestedFilename()).toMatch(/2 .*shared text\.txt$/);
  expect(readFileSync(await kept.path(), "utf8")).toMatch(/2 .*shared text/);
});

test("the client's buffer, hashing and emitter are isobase's", async () => {
  const assets = pathTo("../dist/page/assets");
  const sources = readdirSync(assets)
    .filter((name) => name.endsWith(".js.map"))
    .flatMap((name) => JSON.parse(readFileSync(join(assets, name), "utf8")).sources);
  expect(
    sources.filter((path) =>
      /client-utils.*(buffer|base64|hashFile|typedEventEmitter)|base64-js|sha\.js/.test(path),
    ),
  ).toEqual([]);
  for (const ours of [
    "buffer/dist/portable/esm/portable/buffer.js",
    "fluid/dist/portable/esm/events.js",
  ]) {
    expect(sources.join()).toContain(ours);
  }

  const page = await open(app.url);
  const sharesOurEmitter = await page.evaluate(() => {
    const { note } = globalThis;
    return note.container instanceof Object.getPrototypeOf(note.constructor);
  });
  expect(sharesOurEmitter).toBe(true);
});

test("the server runs on @isobase/fluid, stays on loopback, and stores in its own folder", async () => {
  const page = await open(app.url);
  await page.keyboard.type("kept");
  await untilSaved(page);
  await page.close();
  await app.stop();

  const { hosts, modules } = JSON.parse(readFileSync(reportPath, "utf8"));
  expect(hosts).toEqual(["127.0.0.1"]);
  expect(modules).toContain(pathTo("../../../packages/fluid/dist/portable/cjs/index.cjs"));
  expect(modules.filter((path) => path.includes("common-utils"))).toEqual([]);
  expect(readdirSync(storage)).toContain("tinylicious");
});
