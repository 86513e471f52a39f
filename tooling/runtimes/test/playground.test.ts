import { createHash, randomBytes } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startApp } from "#testing/app";
import { browserNames, launch } from "#testing/browsers";
import { repositoryRoot } from "../../build/workspace";

const GIBIBYTE = 2 ** 30;
const WHOLE_FILE = { timeout: 150_000 };

let app;
let path;
let sha256;
beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), "isobase-playground-"));
  path = join(folder, "large.bin");
  const hash = createHash("sha256");
  const block = randomBytes(GIBIBYTE / 64);
  for (let index = 0; index < 64; index++) {
    block[0] = index;
    hash.update(block);
    appendFileSync(path, block);
  }
  sha256 = hash.digest("hex");
  app = await startApp(join(repositoryRoot, "apps/playground/dist/service.js"));
  return () => app.stop().finally(() => rmSync(folder, { recursive: true }));
});

describe.each(browserNames)("in %s, a file of 1 GiB", (name) => {
  let browser;
  let page;
  const textOf = (selector) => page.locator(selector).textContent();

  beforeAll(async () => {
    browser = await launch(name);
    page = await browser.newPage();
    await page.goto(app.url);
  });
  afterAll(() => browser.close());

  /** Picks the file, and waits until the bar has been seen to move twice. */
  async function start(zone, task) {
    const fraction = () => page.locator(`${task} progress`).evaluate(({ value }) => value);
    await page.locator(`${zone} input`).setInputFiles(path);
    await expect.poll(fraction).toBeGreaterThan(0);
    await expect.poll(fraction).toBeGreaterThan(await fraction());
    expect(await page.locator(`${task} progress`).isVisible()).toBe(true);
  }

  test.for([
    ["hashed", "#hash-drop", "#hash", "large.bin: cancelled"],
    ["packed", "#pack-drop", "#archive", "The SHA-256 of files.tar: cancelled"],
  ])("is cancelled while it is %s", async ([, zone, panel, status]) => {
    await start(zone, `${panel}-task`);
    await page.locator(`${panel}-task button`).click();
    await expect.poll(() => textOf(`${panel}-status`)).toBe(status);
    expect(await page.locator("progress:visible").count()).toBe(0);
  });

  test("is hashed", async () => {
    await start("#hash-drop", "#hash-task");
    await expect.poll(() => textOf("#hash-digest"), WHOLE_FILE).toBe(sha256);
    expect(await page.locator("progress:visible").count()).toBe(0);
  });

  test("is packed", async () => {
    await start("#pack-drop", "#archive-task");
    await expect.poll(() => textOf("#archive-status"), WHOLE_FILE).toContain("opens to 1 file");
    expect(await textOf("#archive-files li:last-child")).toBe("large.bin (1,073,741,824 bytes)");
    expect(await page.locator("progress:visible").count()).toBe(0);
  });
});
