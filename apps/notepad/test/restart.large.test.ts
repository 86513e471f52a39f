import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launch } from "#testing/browsers";
import { openNote, SERVER, startNotepad, textOf, untilSaved } from "../testing/harness";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

let app;
let browser;
let storage;

const open = (url) => openNote(browser, url);
const expectText = (page, text) => expect.poll(() => textOf(page)).toBe(text);
const expectStatus = (page, text) => expect.poll(() => page.textContent("#status")).toBe(text);

async function restart(meanwhile) {
  await app.stop("SIGKILL");
  await meanwhile?.();
  app = await startNotepad(storage, app.url);
}

async function attachmentOf(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.click("#attachments .name"),
  ]);
  return readFileSync(await download.path());
}

beforeAll(async () => {
  browser = await launch("chromium");
});
beforeEach(() => {
  storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
});
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  await app.stop("SIGKILL");
  rmSync(storage, { recursive: true });
});
afterAll(() => browser.close());

test("saved text survives SIGKILL, and an open page keeps what was typed meanwhile", async () => {
  app = await startNotepad(storage);
  const [leaver, stayer] = [await open(app.url), await open(app.url)];
  const buffer = Buffer.from(crypto.getRandomValues(new Uint8Array(65_536)));
  await stayer.keyboard.type("before");
  await untilSaved(stayer);
  await leaver.setInputFiles("#attach", { name: "a.bin", mimeType: "application/x-test", buffer });
  await leaver.waitForSelector("#attachments .name");
  await leaver.keyboard.type("saved 😀");
  await expectStatus(leaver, "Saved");

  await restart(async () => {
    await leaver.close();
    await stayer.keyboard.type(", meanwhile");
    await expectStatus(stayer, "Cannot save");
  });
  const newcomer = await open(leaver.url());
  await expectText(newcomer, "saved 😀");
  expect((await attachmentOf(newcomer)).equals(buffer)).toBe(true);

  await expectStatus(stayer, "Saved");
  await stayer.keyboard.type(", after");
  await expectText(await open(stayer.url()), "before, meanwhile, after");
});

test.each([
  ["another folder", "missing"],
  ["an older backup", "older"],
  ["a backup that was edited further", "older"],
])("on %s, a page says that the server's copy is %s, and offers its text", async (kind, word) => {
  const [real, other] = [join(storage, "real"), join(storage, "other")];
  const switchTo = async (folder, meanwhile) => {
    await app.stop("SIGKILL");
    await meanwhile?.();
    app = await startNotepad(folder, app.url);
  };
  app = await startNotepad(real);
  const page = await open(app.url);
  const type = async (into, text) => {
    await into.keyboard.type(text);
    await untilSaved(into);
  };
  await type(page, "one");
  await switchTo(real, () => word === "older" && cpSync(real, other, { recursive: true }));
  await type(page, " two");

  await switchTo(other, async () => {
    await page.keyboard.type(" three");
    if (!kind.includes("further")) return;
    const elsewhere = await startNotepad(other);
    await type(await open(elsewhere.url + new URL(page.url()).hash), "another history ".repeat(3));
    await elsewhere.stop("SIGKILL");
  });
  await expect.poll(() => page.textContent("#advice")).toContain(`copy of this note is ${word}`);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.click("#download-text"),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toBe("one two three");

  await switchTo(real);
  await expectStatus(page, "Saved");
  await expectText(await open(page.url()), "one two three");
});

test.each([
  ["the list", "notes", "**/notes.json", "#notes a"],
  ["a row of the list", "notes", "**/repos/**", "#notes a"],
  ["the end of a row's log", "notes", /\/deltas\/.*\?from=\d+$/, "#notes a"],
  ["a note", "", "**/repos/**", ".cm-content"],
])(
  "a server that stops while %s loads is reported, until it is back",
  async (_, path, request, title) => {
    app = await startNotepad(storage);
    const writer = await open(app.url);
    await writer.keyboard.type("Agenda");
    await untilSaved(writer);
    const { hash } = new URL(writer.url());

    const page = await browser.newPage();
    const held = new Promise((resolve) => void page.route(request, resolve, { times: 1 }));
    await page.goto(app.url + path + hash);
    const route = await held;
    await restart(async () => {
      await route.continue();
      await page.waitForSelector("#no-answer");
    });
    await expect.poll(() => page.locator(title).allTextContents()).toEqual(["Agenda"]);
    expect(await page.isHidden("#no-answer")).toBe(true);
  },
);

test("killing the server while two people type loses nothing and repeats nothing", async () => {
  app = await startNotepad(storage);
  const left = await open(app.url);
  await left.keyboard.type("|");
  const right = await open(left.url());
  await expectText(right, "|");
  await left.keyboard.press("Home");
  await right.keyboard.press("End");

  const words = "the quick brown fox jumps over ";
  for (let round = 0; round < 2; round++) {
    const typing = [left, right].map((page) => page.keyboard.type(words, { delay: 5 }));
    const length = 1 + words.length * (2 * round + 0.5);
    await left.waitForFunction((least) => globalThis.note.text.length > least, length);
    await Promise.all([restart(), ...typing]);
    await Promise.all([left, right].map(untilSaved));
  }
  const expected = `${words}${words}|${words}${words}`;
  for (const page of [left, right, await open(left.url())]) await expectText(page, expected);
});

test.runIf(process.platform === "linux")(
  "an edit that the disk refuses is never shown as saved",
  async () => {
    app = await startNotepad(storage);
    const page = await open(app.url);
    await page.keyboard.type("fits");
    await untilSaved(page);
    execFileSync("prlimit", ["--pid", String(app.pid), "--fsize=1"]);
    await page.keyboard.type(", does not");
    await expectStatus(page, "Cannot save");

    await restart();
    await expectStatus(page, "Saved");
    await expectText(await open(page.url()), "fits, does not");
  },
);

test("a folder of version 1 opens, accepts edits and snapshots, and refuses a second server", async () => {
  const { id, text, attachment } = JSON.parse(readFileSync(fixture("storage-1.json"), "utf8"));
  execFileSync("tar", ["-xzf", fixture("storage-1.tar.gz"), "-C", storage]);
  app = await startNotepad(storage);
  const latestSnapshot = async () =>
    (await (await fetch(`${app.url}repos/tinylicious/git/refs/${id}`)).json()).object.sha;
  const stored = await latestSnapshot();

  const page = await open(`${app.url}#${id}`);
  await expectText(page, text);
  expect((await attachmentOf(page)).toString("hex")).toBe(attachment);
  await page.evaluate(() => globalThis.note.edit({ start: 0, end: 0, text: "New: " }));
  await untilSaved(page);
  await page.close();
  await expect.poll(latestSnapshot).not.toBe(stored);
  await expectText(await open(page.url()), `New: ${text}`);

  const env = { ...process.env, PORT: "0", NOTEPAD_STORAGE: storage };
  expect(spawnSync(process.execPath, [SERVER], { env, encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: `Cannot keep notes in ${storage}: another notepad is using it\n`,
  });
});
