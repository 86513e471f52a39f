import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { launch } from "#testing/browsers";
import { seededRandom } from "#testing/random";
import { openNote, startNotepad, textOf, untilSaved } from "../testing/harness";

let app;
let browser;
beforeAll(async () => {
  const storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
  [app, browser] = await Promise.all([startNotepad(storage), launch("chromium")]);
  return () =>
    Promise.all([app.stop(), browser.close()]).then(() => rmSync(storage, { recursive: true }));
});

function plan(seed) {
  const random = seededRandom(seed);
  return Array.from({ length: 200 }, () => ({
    at: random(1000) / 1000,
    length: random(11),
    insert: String.fromCharCode(...Array.from({ length: random(11) }, () => 0x61 + random(26))),
    pauseMs: random(20),
    offlineMs: random(40) === 0 ? random(100) : undefined,
  }));
}

async function follow(edits) {
  const { editor, note } = globalThis;
  for (const { at, length, insert, pauseMs, offlineMs } of edits) {
    const from = Math.floor(at * editor.state.doc.length);
    const to = Math.min(from + length, editor.state.doc.length);
    editor.dispatch({ changes: { from, to, insert }, selection: { anchor: from } });
    if (offlineMs !== undefined) {
      note.container.disconnect();
      setTimeout(() => note.container.connect(), offlineMs);
    }
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
}

test.each([1, 2, 3])(
  "a slow page and a fast one that reconnect end with one text (seed %d)",
  async (seed) => {
    const fast = await openNote(browser, app.url);
    await fast.keyboard.insertText("0123456789\n".repeat(5));
    await untilSaved(fast);
    const slow = await openNote(browser, fast.url());
    const devTools = await slow.context().newCDPSession(slow);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: 5 });

    const pages = [fast, slow];
    await Promise.all(pages.map((page, index) => page.evaluate(follow, plan(2 * seed + index))));
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    await Promise.all(pages.map(untilSaved));
    const reader = await openNote(browser, fast.url());
    await untilSaved(reader);
    for (const page of pages) {
      await expect.poll(() => textOf(page)).toBe(await textOf(reader));
      expect(await page.isHidden("#recovered"), "it needed no recovery").toBe(true);
    }
    await Promise.all(browser.contexts().map((context) => context.close()));
  },
);
