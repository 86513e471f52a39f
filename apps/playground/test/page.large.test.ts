// How the page explains what has gone wrong and recovers from it, and the code that it shows.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { startApp } from "#testing/app";
import { browserNames, launch } from "#testing/browsers";
import { SERVICE } from "./service";

const AGREED = "browser and Node agree";

const folder = mkdtempSync(join(tmpdir(), "isobase-playground-"));
let app;
let page;
beforeAll(async () => {
  app = await startApp(SERVICE);
  return () => app.stop().then(() => rmSync(folder, { recursive: true }));
});

const expectIn = (selector, text) => expect.poll(() => page.textContent(selector)).toContain(text);
const chooseTab = (id) => page.click(`#panels label:has([value=${id}])`);
const rowCount = () => page.locator("#rows tr").count();

function fileWith(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  // An old date makes a later edit visible, however coarse the file system's clock is.
  utimesSync(path, 1e9, 1e9);
  return path;
}

async function whileServerIsStopped(action) {
  await app.stop("SIGKILL");
  try {
    await action();
  } finally {
    app = await startApp(SERVICE, { PORT: new URL(app.url).port });
  }
}

describe.each(browserNames)("in %s", (name) => {
  let browser;
  beforeAll(async () => {
    browser = await launch(name);
  });
  beforeEach(async () => {
    page = await browser.newPage();
    await page.goto(app.url);
    await expectIn("#status", AGREED);
  });
  afterEach(() => page.close());
  afterAll(() => browser.close());

  test("a stopped server is reported, and the page carries on when it is back", async () => {
    await whileServerIsStopped(async () => {
      for (const id of ["json", "hash"]) {
        await chooseTab(id);
        await expectIn("#status", "cannot reach the server");
        expect(await rowCount()).toBe(0);
      }
    });
    await expectIn("#status", `${AGREED} on 3 results`);
  });

  test("a paused server is reported, with no results of the previous tab", async () => {
    process.kill(app.pid, "SIGSTOP");
    try {
      await chooseTab("hash");
      expect(await rowCount()).toBe(0);
      await expectIn("#status", "the server has not answered yet");
    } finally {
      process.kill(app.pid, "SIGCONT");
    }
    await expectIn("#status", `${AGREED} on 3 results`);
  });

  test("a large file gets each kind of hash, even while the server is stopped", async () => {
    // Above 32 MiB, hashing uses code that a bundler would load on demand.
    const content = Buffer.alloc(33 * 2 ** 20, "large");
    const path = fileWith("large.bin", content);
    await whileServerIsStopped(async () => {
      await page.setInputFiles("#hash-drop input", path);
      await expectIn("#hash-digest", createHash("sha256").update(content).digest("hex"));
      await page.click("#algorithms :text('SHA-1')");
      await expectIn("#hash-digest", createHash("sha1").update(content).digest("hex"));
      await page.click("#algorithms :text('git id')");
      await expectIn("#hash-digest", String(execFileSync("git", ["hash-object", path])).trim());
      await expectIn("#hash-status", "has this git id");
    });
  });

  test.for([
    ["shortened", (path) => writeFileSync(path, "new")],
    ["lengthened", (path) => writeFileSync(path, "a much longer draft")],
    ["deleted", (path) => rmSync(path)],
  ])("a chosen file that is then %s is named as the cause", async ([, change]) => {
    const path = fileWith("draft.txt", "first draft");
    await page.setInputFiles("#file", path);
    await page.setInputFiles("#hash-drop input", path);
    await expectIn("#status", `draft.txt (11 bytes): ${AGREED}`);
    await expectIn("#hash-status", "has this SHA-256");
    change(path);
    await chooseTab("hash");
    await expectIn("#status", "draft.txt was changed, moved or deleted after you chose it");
    await page.click("#algorithms :text('SHA-1')");
    await expectIn("#hash-status", "draft.txt was changed, moved or deleted after you chose it");
  });

  test("a chosen file is named, and a button goes back to the text", async () => {
    await page.setInputFiles("#file", fileWith("chosen.txt", "abc"));
    await expectIn("#chosen:visible", "chosen.txt");
    await page.press("#use-text", "Enter");
    await expectIn("#status", `Your text (16 bytes): ${AGREED}`);
    expect(await page.isHidden("#chosen")).toBe(true);
    expect(await page.evaluate("document.activeElement.id")).toBe("text");
  });

  test("after Back to a page that was not cached, the results are for the text in the box", async () => {
    await page.fill("#text", "mine");
    await chooseTab("hash");
    // A page that holds a Web Lock is not put in the back/forward cache.
    await page.evaluate(() => {
      globalThis.isOldPage = true;
      return new Promise((held) => navigator.locks.request("", () => new Promise(held)));
    });
    await page.goto(`${app.url}elsewhere`);
    await page.evaluate(() => void setTimeout(() => history.back()));
    await expectIn("#status", `Your text (4 bytes): ${AGREED}`);
    expect(await page.evaluate("globalThis.isOldPage")).toBeUndefined();
    expect(await page.inputValue("#text")).toBe("mine");
    await expectIn("#package", await page.inputValue("#panels :checked"));
  });

  test("on a phone, digests can be read whole, and the page does not scroll sideways", async () => {
    await page.setViewportSize({ width: 375, height: 667 });
    await chooseTab("hash");
    await expectIn("#status", `${AGREED} on 3 results`);
    const overflows = await page
      .locator("html, #rows code")
      .evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
    expect(overflows).toEqual(Array(7).fill(0));
  });
});

describe("in Chromium alone", () => {
  beforeAll(async () => {
    const browser = await launch("chromium");
    page = await browser.newPage();
    await page.goto(app.url);
    return () => browser.close();
  });

  /** Drops files or text as if from another window. Only Chromium lets a test do that. */
  async function dropOn(selector, { files = [], items = [] }) {
    await page.locator(selector).scrollIntoViewIfNeeded();
    const { x, y } = await page.locator(selector).boundingBox();
    const devTools = await page.context().newCDPSession(page);
    const data = { files, items, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devTools.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 20, data });
    }
  }

  test.for(["#drop", "#hash-drop", "#pack-drop", "#unpack-drop"])(
    "a folder that is dropped on %s is refused",
    async (zone) => {
      await dropOn(zone, { files: [folder] });
      await expectIn(`${zone} [role=alert]`, `${basename(folder)} is a folder`);
    },
  );

  test("two files are refused where one is expected, until one is dropped", async () => {
    const files = [fileWith("a", "1"), fileWith("b", "2")];
    await dropOn("#drop", { files });
    await expectIn("#drop [role=alert]", "You dropped 2 files. Drop only one.");
    await dropOn("#drop", { files: files.slice(1) });
    await expectIn("#status", `b (1 byte): ${AGREED}`);
    expect(await page.textContent("#drop [role=alert]")).toBe("");
  });

  test("text that is dragged into the box is inserted", async () => {
    await page.fill("#text", "");
    await dropOn("#text", { items: [{ mimeType: "text/plain", data: "dragged" }] });
    await expectIn("#status", `Your text (7 bytes): ${AGREED}`);
  });

  test("each tab's code runs on Node, and prints what its comments say", async () => {
    const ids = await page.locator("#panels label").allTextContents();
    expect(ids).toHaveLength(7);
    for (const id of ids) {
      await chooseTab(id);
      const source = await page.textContent("#example");
      expect(source).toContain(`from "@isobase/${id}"`);
      const printed = execFileSync(process.execPath, ["--input-type=module"], {
        input: transformSync(source, { loader: "ts" }).code,
        cwd: dirname(SERVICE),
        encoding: "utf8",
      });
      const promised = [...source.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, line]) => line);
      expect(printed.trimEnd().split("\n"), id).toEqual(promised);
    }
  });
});
