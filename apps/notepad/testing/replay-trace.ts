// Replays an editing trace through one page of a notepad, and checks what a second one gets. Given no
// address, it runs a notepad of its own, and kills and restarts that before the second page opens.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { launch } from "@isobase-tooling/testing/browsers";
import { openNote, startNotepad, textOf, untilSaved } from "./harness";
import type { Note } from "../src/page/note";

declare const note: Note;

type Patch = [position: number, deleted: number, inserted: string];

interface Trace {
  startContent: string;
  endContent: string;
  txns: { patches: Patch[] }[];
}

const PATCHES_PER_BATCH = 200;
const PATCHES_PER_REPORT = 5 * PATCHES_PER_BATCH;

const [path, address] = process.argv.slice(2).reverse() as (string | undefined)[];
if (!path) throw new Error("Usage: replay [a running notepad's address] <trace.json.gz>");
const trace = JSON.parse(gunzipSync(readFileSync(path)).toString()) as Trace;
const patches: Patch[] = [[0, 0, trace.startContent], ...trace.txns.flatMap((txn) => txn.patches)];
if (patches.some(([, , inserted]) => /[^\0-\uffff]/u.test(inserted))) {
  throw new Error(
    "Cannot replay this trace: its positions count code points, but its text has characters that take two UTF-16 units",
  );
}

console.log(`Replaying ${patches.length - 1} patches in Chromium…`);
const browser = await launch("chromium");

/** Replays the trace into a new note, and returns the note's address when everything is saved. */
async function replay(url: string): Promise<string> {
  const writer = await openNote(browser, url);
  for (let at = 0; at < patches.length; at += PATCHES_PER_BATCH) {
    await writer.evaluate(
      (batch) => {
        for (const [start, length, text] of batch) note.edit({ start, end: start + length, text });
      },
      patches.slice(at, at + PATCHES_PER_BATCH),
    );
    await untilSaved(writer);
    const saved = Math.min(at + PATCHES_PER_BATCH, patches.length);
    if (saved % PATCHES_PER_REPORT === 0)
      console.log(`Saved ${saved} of ${patches.length} patches`);
  }
  return writer.url();
}

async function check(url: string, when: string): Promise<void> {
  const reader = await openNote(browser, url);
  await untilSaved(reader);
  if ((await textOf(reader)) !== trace.endContent) throw new Error(`${when}, the text is wrong`);
  console.log(`${when}, a new page has the trace's final text.`);
}

async function checkAcrossRestart(): Promise<void> {
  const storage = mkdtempSync(join(tmpdir(), "isobase-replay-"));
  let app = await startNotepad(storage);
  try {
    const url = await replay(app.url);
    console.log("Killing the server, and starting it again…");
    await app.stop("SIGKILL");
    app = await startNotepad(storage, url);
    await check(url, `After ${patches.length - 1} patches and a restart`);
  } finally {
    await app.stop("SIGKILL");
    rmSync(storage, { recursive: true });
  }
}

try {
  if (address) await check(await replay(address), `After ${patches.length - 1} patches`);
  else await checkAcrossRestart();
} finally {
  await browser.close();
}
