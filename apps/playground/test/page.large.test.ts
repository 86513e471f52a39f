// How the page explains what has gone wrong and recovers from it, and the code that it shows.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { pack } from "@isobase/json";
import { startApp } from "#testing/app";
import { browserNames, launch } from "#testing/browsers";
import { SERVICE } from "./service";

const AGREED = "browser and Node agree";
const ENDED_FIRST = "Cannot wait for word: the event end came first";
const CHANGED = "was changed, moved or deleted after you chose it. Choose it again.";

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
const isInView = (selector) =>
  page.locator(selector).evaluate((shown) => {
    const { top, bottom } = shown.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });
const hasFocus = (selector) =>
  page.locator(selector).evaluate((shown) => shown === document.activeElement);

/** Lets the page compute `count` more digests. The ones after those wait until this is called again. */
const allowDigests = (count) =>
  page.evaluate((allowed) => {
    globalThis.allowedDigests = allowed;
    crypto.subtle.digest = async (...args) => {
      while (globalThis.allowedDigests === 0)
        await new Promise((resolve) => setTimeout(resolve, 10));
      globalThis.allowedDigests--;
      return SubtleCrypto.prototype.digest.apply(crypto.subtle, args);
    };
  }, count);

function fileWith(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  // An old date makes a later edit visible, however coarse the file system's clock is.
  utimesSync(path, 1e9, 1e9);
  return path;
}

async function archiveWith(name, content) {
  const bytes = await pack({ files: [new File([content], name)] }).arrayBuffer();
  return fileWith("saved.tar", Buffer.from(bytes));
}

const sha256Of = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");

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

  test.for([
    ["shortened", (path) => writeFileSync(path, "new")],
    ["lengthened", (path) => writeFileSync(path, "a much longer draft")],
    ["edited to the same size", (path) => writeFileSync(path, "final draft")],
    ["deleted", (path) => rmSync(path)],
  ])("a packed file that is then %s is named when a download is asked for", async ([, change]) => {
    for (const download of ["files.tar", "draft.txt"]) {
      const paths = [fileWith("other.txt", "other"), fileWith("draft.txt", "first draft")];
      await page.setInputFiles("#pack-drop input", paths);
      await expectIn("#archive-status", "opens to 2 files");
      change(paths[1]);
      await page.click(`#archive-files [download="${download}"]`);
      await expectIn("#archive-status.bad", `Cannot download ${download}: draft.txt ${CHANGED}`);
      expect(await page.locator("#archive-files a, #archive-digest:not(:empty)").count()).toBe(0);
    }
  });

  // Chromium refuses to read a file that has changed, whatever its size.
  test.runIf(name === "firefox")(
    "a large packed file that grows does not spoil the archive",
    async () => {
      await page.evaluate(() => {
        const { createObjectURL } = URL;
        URL.createObjectURL = (blob) => {
          globalThis.archive ??= blob;
          return createObjectURL(blob);
        };
      });
      const path = fileWith("growing.log", Buffer.alloc(17 * 2 ** 20, "line\n"));
      await page.setInputFiles("#pack-drop input", path);
      await expectIn("#archive-status", "opens to 1 file");
      appendFileSync(path, "more");
      const checksum = await page.evaluate(async () => {
        const digest = await crypto.subtle.digest(
          "SHA-256",
          await globalThis.archive.arrayBuffer(),
        );
        return new Uint8Array(digest).toHex();
      });
      expect(await page.textContent("#archive-digest")).toBe(`SHA-256 ${checksum}`);
    },
  );

  test("an opened archive shows its SHA-256, and is named if it then changes", async () => {
    const path = await archiveWith("a.txt", "old");
    await page.setInputFiles("#unpack-drop input", path);
    await expectIn("#archive-status", "opens to 1 file");
    expect(await page.textContent("#archive-digest")).toBe(`SHA-256 ${sha256Of(path)}`);
    writeFileSync(path, readFileSync(path).reverse());
    await page.click("#archive-files [download='a.txt']");
    await expectIn("#archive-status.bad", `Cannot download a.txt: saved.tar ${CHANGED}`);
  });

  test.for([
    ["binary data", [0xff, 0xfe, 0x41, 0x42], ["utf8", "ascii"]],
    ["binary data that comes back at the same size", [0xf0, 0x9f, 0x98, 0x41], ["utf8", "ascii"]],
    ["three ASCII letters", [0x61, 0x62, 0x63], ["utf16le"]],
    ["two ASCII letters", [0x61, 0x62], []],
  ])("for %s, exactly the encodings that lose data say so", async ([, bytes, lossy]) => {
    await page.setInputFiles("#file", fileWith("data", Buffer.from(bytes)));
    await expectIn("#status", `data (${bytes.length} bytes): ${AGREED} on 7 results`);
    expect(await page.locator("#rows td:last-child:not(.good)").allTextContents()).toEqual(
      lossy.map((encoding) => `Agree, but ${encoding} loses data`),
    );
  });

  test.for([
    ["Show all", `${"a".repeat(159)}😀 end`, `${"a".repeat(159)}😀 end`],
    ["Show the first 100,000", `${"a".repeat(159)}${"😀".repeat(99_842)}`, /^a{159}😀{99841}…$/u],
  ])("a long result wraps, and %j expands it", async ([label, text, expanded]) => {
    await page.setInputFiles("#file", fileWith("long.txt", text));
    await expectIn(
      "#status",
      `long.txt (${Buffer.byteLength(text).toLocaleString("en")} bytes): ${AGREED}`,
    );
    const cell = page.locator("#rows td").nth(1);
    const code = cell.locator("code");
    const folded = `${"a".repeat(159)}😀…`;
    expect(await code.textContent()).toBe(folded);
    expect(await code.evaluate((shown) => shown.scrollWidth - shown.clientWidth)).toBe(0);
    await cell.getByRole("button", { name: label, expanded: false }).click();
    expect(await code.textContent()).toMatch(expanded);
    await cell.getByRole("button", { name: "Show less", expanded: true }).click();
    expect(await code.textContent()).toBe(folded);
  });

  test.for([
    [
      "async",
      "a tiny elephant, a giraffe",
      {
        debounce: ["giraffe"],
        throttle: ["a", "giraffe"],
        retry: "Attempt 3 found elephant",
        withTimeout: "elephant",
        RateLimiter: ["a", "tiny"],
        Duplicates: ["a", "tiny", "elephant", "giraffe"],
      },
    ],
    [
      "async",
      "",
      {
        debounce: [],
        throttle: [],
        retry: "Attempt 5 found no long word",
        withTimeout: "TimeoutError",
        RateLimiter: [],
        Duplicates: [],
      },
    ],
    [
      "events",
      "a tiny elephant, a giraffe",
      {
        forwardEvents: ["elephant", "giraffe"],
        waitFor: "elephant",
        EventTarget: "elephant",
      },
    ],
    [
      "events",
      "a tiny cat",
      {
        forwardEvents: [],
        waitFor: ENDED_FIRST,
        EventTarget: ENDED_FIRST,
      },
    ],
  ])("the %s tab shows what each helper does with %j", async ([id, text, expected]) => {
    await chooseTab(id);
    await page.fill("#text", text);
    await expectIn("#status", `Your text (${text.length} bytes): ${AGREED}`);
    const shown = await page
      .locator("#rows tr")
      .evaluateAll((rows) =>
        rows.map((row) => [
          row.cells[0].textContent,
          JSON.parse(row.querySelector("code").textContent),
        ]),
      );
    expect(Object.fromEntries(shown)).toEqual(expected);
  });

  test("on a phone, the verdict and an error are in view while you type", async () => {
    await page.setViewportSize({ width: 390, height: 720 });
    for (const id of ["buffer", "async"]) {
      await chooseTab(id);
      await page.evaluate("scrollTo(0, 0)");
      await page.fill("#text", "typed");
      await expectIn("#status", `Your text (5 bytes): ${AGREED}`);
      expect([await isInView("#text"), await isInView("#status")]).toEqual([true, true]);
    }
    await whileServerIsStopped(async () => {
      await page.keyboard.type("!");
      await expectIn("#status", "cannot reach the server");
      expect([await isInView("#text"), await isInView("#status")]).toEqual([true, true]);
    });
  });

  test("on a phone, a stopped server is reported in view of the tabs", async () => {
    await page.setViewportSize({ width: 375, height: 667 });
    await whileServerIsStopped(async () => {
      await chooseTab("hash");
      await expectIn("#problem", "cannot reach the server");
      await page.locator("#panels").evaluate((tabs) => tabs.scrollIntoView());
      expect([await isInView("#status"), await isInView("#problem")]).toEqual([false, true]);
    });
    await expectIn("#status", AGREED);
    expect(await page.textContent("#problem")).toBe("");
  });

  test("a cancelled hash starts again from the keyboard, which keeps its place", async () => {
    const path = fileWith("a.txt", "one");
    await allowDigests(0);
    await page.setInputFiles("#hash-drop input", path);
    await page.press("#hash-task button", "Enter");
    await expectIn("#hash-status", "a.txt: cancelled");
    expect(await page.textContent("#hash-task :focus")).toBe("Start again");
    await allowDigests(Infinity);
    await page.keyboard.press("Enter");
    await expectIn("#hash-digest", sha256Of(path));
    expect(await hasFocus("#hash-status")).toBe(true);
  });

  test("when only an archive's hash is cancelled, the page says so, and can compute it later", async () => {
    await allowDigests(1);
    await page.setInputFiles("#pack-drop input", fileWith("a.txt", "one"));
    await page.waitForSelector("#archive-files a");
    await page.click("#archive-task button");
    await expectIn("#archive-status", "The SHA-256 of files.tar: cancelled");
    expect(await page.isVisible("#digest-note")).toBe(false);
    await allowDigests(Infinity);
    await page.click("#archive-task button");
    await expectIn("#archive-status", "opens to 1 file");
    expect(await page.locator("#archive-files a").count()).toBe(2);
    await expectIn("#digest-note:visible", "the files as they were when it was computed");
  });

  test("packing, and the check before a download, show how many files are done", async () => {
    const expectBar = (selector, fraction) =>
      expect.poll(() => page.locator(selector).evaluate((bar) => bar.position)).toBe(fraction);
    await allowDigests(3);
    await page.setInputFiles(
      "#pack-drop input",
      ["a", "b", "c", "d"].map((each) => fileWith(each, each)),
    );
    await expectBar("#archive-task progress", 0.75);
    await expectIn("#archive-status", "files.tar: reading 4 files…");
    await allowDigests(Infinity);
    await expectIn("#archive-status", "opens to 4 files");

    await allowDigests(1);
    await page.click("#archive-files [download='files.tar']");
    await expectBar(".checking progress:visible", 0.25);
    await allowDigests(Infinity);
    await page.waitForSelector(".checking", { state: "detached" });
  });

  test("an emoji counts as one character", async () => {
    await page.fill("#text", "😀");
    await expectIn("#status", `Your text (4 bytes): ${AGREED}`);
    expect(await page.locator("#rows small").first().textContent()).toMatch(/^1 character ·/);
  });

  test.for([
    ["a right-to-left override", "a\u202egpj.exe"],
    ["the end of an isolate, and an override", "a\u2069\u202egpj.exe"],
    ["Hebrew letters", "שלום"],
  ])("a name with %s does not reorder the size beside it", async ([, fileName]) => {
    const file = { name: fileName, mimeType: "text/plain", buffer: Buffer.alloc(12) };
    for (const zone of ["#drop", "#hash-drop", "#pack-drop"])
      await page.setInputFiles(`${zone} input`, file);
    await expectIn("#status", `(12 bytes): ${AGREED}`);
    await expectIn("#hash-status", "has this SHA-256");
    await expectIn("#archive-status", "opens to 1 file");
    for (const selector of ["#status", "#hash-status", "#archive-files li + li"]) {
      const lefts = await page.locator(selector).evaluate(({ lastChild: text }) => {
        const start = text.data.indexOf("(12 bytes)");
        return Array.from("(12 bytes)", (_, index) => {
          const range = new Range();
          range.setStart(text, start + index);
          range.setEnd(text, start + index + 1);
          return range.getBoundingClientRect().left;
        });
      });
      expect(lefts, selector).toEqual(lefts.toSorted((a, b) => a - b));
    }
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

  test.for([
    ["typing", "#drop", () => page.fill("#text", "typed")],
    ["choosing an algorithm", "#hash-drop", () => page.click("#algorithms :text('SHA-1')")],
    [
      "a drop elsewhere",
      "#unpack-drop",
      () => dropOn("#pack-drop", { files: [fileWith("a", "1")] }),
    ],
  ])("%s takes away the refusal in %s", async ([, zone, moveOn]) => {
    await dropOn(zone, { files: [folder] });
    await expectIn(`${zone} [role=alert]`, "is a folder");
    await moveOn();
    await expect.poll(() => page.textContent(`${zone} [role=alert]`)).toBe("");
  });

  test("an archive downloads with the SHA-256 shown, and a file even if another has changed", async () => {
    const download = async (name) => {
      const started = page.waitForEvent("download");
      await page.click(`#archive-files [download="${name}"]`);
      expect((await started).suggestedFilename()).toBe(name);
      return (await started).path();
    };
    const paths = [fileWith("a.txt", "one"), fileWith("b.txt", "two")];
    await page.setInputFiles("#pack-drop input", paths);
    await expectIn("#archive-status", "opens to 2 files");
    const archive = await download("files.tar");
    expect(await page.textContent("#archive-digest")).toBe(`SHA-256 ${sha256Of(archive)}`);
    writeFileSync(paths[0], "changed");
    expect(readFileSync(await download("b.txt"), "utf8")).toBe("two");
  });

  test("two files are refused where one is expected, until one is dropped", async () => {
    const files = [fileWith("a", "1"), fileWith("b", "2")];
    await dropOn("#drop", { files });
    await expectIn("#drop [role=alert]", "You dropped 2 files. Drop only one.");
    await dropOn("#drop", { files: files.slice(1) });
    await expectIn("#status", `b (1 byte): ${AGREED}`);
    expect(await page.textContent("#drop [role=alert]")).toBe("");
  });

  test("a file that is dropped on the text box is used", async () => {
    await dropOn("#text", { files: [fileWith("boxed.txt", "abc")] });
    await expectIn("#status", `boxed.txt (3 bytes): ${AGREED}`);
  });

  test("an interrupted upload can be tried again from the keyboard, which keeps its place", async () => {
    await page.route("**/panels/*", (route) => route.abort(), { times: 1 });
    await page.fill("#text", "again");
    await expectIn("#problem", "The upload was interrupted.");
    await page.press("#try-again", "Enter");
    await expectIn("#status", `Your text (5 bytes): ${AGREED}`);
    expect(await page.isHidden("#try-again")).toBe(true);
    expect(await hasFocus("#panels :checked")).toBe(true);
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

test("after too many uploads, the page waits as long as it is told, and carries on", async ({
  onTestFinished,
}) => {
  const settings = { UPLOADS_PER_MINUTE: "1" };
  let limited = await startApp(SERVICE, settings);
  const browser = await launch("chromium");
  onTestFinished(() => Promise.all([limited.stop(), browser.close()]));
  page = await browser.newPage();
  await page.clock.install({ time: 0 });
  await page.goto(limited.url);
  await expectIn("#status", AGREED);
  await page.clock.pauseAt(3_600_000);

  const refusal = page.waitForResponse((response) => response.status() === 429);
  await page.fill("#text", "more");
  const waitMs = Number((await refusal).headers()["retry-after"]) * 1000;
  await expectIn("#status", "too many uploads");
  // A new server has counted nothing, which spares the test a real minute of waiting.
  await limited.stop("SIGKILL");
  limited = await startApp(SERVICE, { ...settings, PORT: new URL(limited.url).port });
  await page.clock.runFor(waitMs - 1);
  expect(await page.textContent("#status")).toContain("too many uploads");
  await page.clock.runFor(1000);
  await expectIn("#status", `Your text (4 bytes): ${AGREED}`);
});
