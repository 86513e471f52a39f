import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startApp } from "#testing/app";
import { launch } from "#testing/browsers";

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
const reportPath = join(storage, "report.json");

let app;
let browser;

async function open(url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForSelector("textarea:enabled");
  return page;
}

const textOf = (page) => () => page.locator("textarea").inputValue();
const saved = (page) => expect.poll(() => page.locator("#status").textContent()).toBe("Saved");

beforeAll(async () => {
  browser = await launch("chromium");
  app = await startApp(pathTo("../dist/server.js"), {
    NOTEPAD_STORAGE: storage,
    REPORT_PATH: reportPath,
    NODE_OPTIONS: `--require ${JSON.stringify(pathTo("report-on-exit.cjs"))}`,
  });
});
afterAll(async () => {
  await Promise.all([browser.close(), app.stop()]);
  rmSync(storage, { recursive: true });
});

test("two pages edit at once and converge, and a third opens the document", async () => {
  const first = await open(app.url);
  await first.keyboard.type("|");
  const second = await open(first.url());
  await expect.poll(textOf(second)).toBe("|");

  await first.keyboard.press("Home");
  await second.keyboard.press("End");
  await Promise.all([
    first.keyboard.type("from the left é", { delay: 10 }),
    second.keyboard.type("😀 from the right", { delay: 10 }),
  ]);
  for (const page of [first, second, await open(first.url())]) {
    await expect.poll(textOf(page)).toBe("from the left é|😀 from the right");
  }
  await second.keyboard.press("Enter");
  await expect.poll(() => first.locator("#people").textContent()).toMatch(/Guest \w+ · line 2/);
});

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
    { ...file, name: "big", buffer: Buffer.alloc(262_145) },
  ]);
  expect(await author.locator("#problem").textContent()).toBe(
    "Cannot attach big: the limit is 256 KiB",
  );

  const download = async (page, selector) => {
    const [event] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
    return readFileSync(await event.path());
  };
  const reader = await open(author.url());
  await reader.waitForSelector("#attachments button");
  const copy = await open(app.url);
  await copy.setInputFiles("#import", { ...file, buffer: await download(reader, "#export") });
  await expect.poll(textOf(copy)).toBe("with a file");
  expect(await copy.locator("#attachments button").textContent()).toBe("<b>.bin");
  expect((await download(copy, "#attachments button")).equals(file.buffer)).toBe(true);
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
  await saved(page);
  await Promise.all(browser.contexts().map((context) => context.close()));
  await app.stop();

  const { hosts, modules } = JSON.parse(readFileSync(reportPath, "utf8"));
  expect(new Set(hosts.filter(Boolean))).toEqual(new Set(["127.0.0.1"]));
  expect(modules).toContain(pathTo("../../../packages/fluid/dist/portable/cjs/index.cjs"));
  expect(modules.filter((path) => path.includes("common-utils"))).toEqual([]);
  expect(readdirSync(storage)).toContain("tinylicious");
});
