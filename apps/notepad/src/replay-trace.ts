// Replays an editing trace through one page of a running notepad, and checks what a second one gets.

import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { launch } from "../../../tooling/config/test/browsers";
import type { Note } from "./page/note";

declare const note: Note;

type Patch = [position: number, deleted: number, inserted: string];

interface Trace {
  startContent: string;
  endContent: string;
  txns: { patches: Patch[] }[];
}

const PATCHES_PER_BATCH = 200;

const [url, path] = process.argv.slice(2);
if (!path) throw new Error("Usage: replay <the notepad's address> <trace.json.gz>");
const trace = JSON.parse(gunzipSync(readFileSync(path)).toString()) as Trace;
const patches: Patch[] = [[0, 0, trace.startContent], ...trace.txns.flatMap((txn) => txn.patches)];
if (patches.some(([, , inserted]) => /[^\0-\uffff]/u.test(inserted))) {
  throw new Error(
    "Cannot replay this trace: its positions count code points, and some take two units",
  );
}

const browser = await launch("chromium");
const [writer, reader] = [await browser.newPage(), await browser.newPage()];
await writer.goto(url);
await writer.waitForSelector("textarea:enabled");
await reader.goto(writer.url());
await reader.waitForSelector("textarea:enabled");

const startedAt = performance.now();
for (let at = 0; at < patches.length; at += PATCHES_PER_BATCH) {
  await writer.evaluate(
    (batch) => {
      for (const [start, deleted, text] of batch) note.edit({ start, end: start + deleted, text });
    },
    patches.slice(at, at + PATCHES_PER_BATCH),
  );
  await writer.waitForFunction(() => note.status === "Saved");
}
await reader.waitForFunction(
  (text) => document.querySelector("textarea")!.value === text,
  trace.endContent,
  { timeout: 300_000 },
);
const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
console.log(
  `After ${patches.length - 1} patches and ${seconds} s, the second client has endContent.`,
);
await browser.close();
