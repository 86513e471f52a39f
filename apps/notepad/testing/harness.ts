// Runs the built notepad and drives its pages, for the tests and for `replay`.

import { fileURLToPath } from "node:url";
import type { EditorView } from "@codemirror/view";
import type { Browser, BrowserContextOptions, Page } from "playwright";
import { type RunningApp, startApp } from "@isobase-tooling/testing/app";
import type { Note } from "../src/page/note";

declare const note: Note;
declare const editor: EditorView;

export const SERVER = fileURLToPath(new URL("../dist/server.js", import.meta.url));

/** Opening a note replays its log, which on a busy machine can outlast Playwright's 30 seconds. */
const WAIT_LIMIT_MS = 150_000;

/** Starts a notepad on a free port, or on the port of `url` to restart an earlier notepad. */
export function startNotepad(storage: string, url?: string): Promise<RunningApp> {
  return startApp(SERVER, { NOTEPAD_STORAGE: storage, PORT: url ? new URL(url).port : "0" });
}

/** Opens an address in a browser context of its own, which shares nothing with other pages. */
export async function openNote(
  browser: Browser,
  url: string,
  options?: BrowserContextOptions,
): Promise<Page> {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(WAIT_LIMIT_MS);
  await page.goto(url);
  await page.waitForSelector(".cm-content, #problem p");
  const problem = await page.textContent("#problem");
  if (problem) throw new Error(`Cannot open ${url}: ${problem}`);
  return page;
}

/** Returns the editor's whole text. The DOM holds only the part that is in view. */
export function textOf(page: Page): Promise<string> {
  return page.evaluate(() => editor.state.doc.toString());
}

export async function untilSaved(page: Page): Promise<void> {
  await page.waitForFunction(() => note.saveState.status === "saved", null, { polling: 10 });
}
