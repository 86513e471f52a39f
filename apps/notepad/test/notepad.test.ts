import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch } from "#testing/browsers";
import { openNote, startNotepad, textOf, untilSaved } from "../testing/harness";

test("what two pages type is shared, and survives SIGKILL", async ({ onTestFinished }) => {
  const storage = mkdtempSync(join(tmpdir(), "isobase-notepad-"));
  const [first, browser] = await Promise.all([startNotepad(storage), launch("chromium")]);
  let app = first;
  onTestFinished(async () => {
    await Promise.all([app.stop(), browser.close()]);
    rmSync(storage, { recursive: true });
  });

  const author = await openNote(browser, app.url);
  await author.keyboard.type("one");
  await untilSaved(author);
  await app.stop("SIGKILL");
  app = await startNotepad(storage, app.url);

  const guest = await openNote(browser, author.url());
  await expect.poll(() => textOf(guest)).toBe("one");
  await guest.keyboard.press("End");
  await guest.keyboard.type(" two");
  await expect.poll(() => textOf(author)).toBe("one two");
  expect((await fetch(app.url, { headers: { Origin: "http://127.0.0.1:1" } })).status).toBe(403);
});
