// A File refers to a file on disk, which can change after it was chosen. Chromium 156 then refuses to
// read it, sometimes with a "network error". Firefox 153 reads the new content, but keeps the old
// `size` and `lastModified`. `test/page.large.test.ts` covers both.

import { hashFile } from "@isobase/hash";
import { shownName } from "./file-names";

/** Of a larger file, the checks read only this much, from its end. */
const SAMPLE_BYTES = 16 * 1024 * 1024;

/** Rejects with a clear message if a file has changed. */
export type ChangeCheck = () => Promise<void>;

function changed({ name }: File): Error {
  return new Error(
    `${shownName(name)} was changed, moved or deleted after you chose it. Choose it again.`,
  );
}

/** Copies a file into memory. Rejects with a clear message if it has changed since it was chosen. */
export async function readUnchanged(file: File): Promise<Blob> {
  const content = await file.arrayBuffer().catch(() => undefined);
  if (content?.byteLength !== file.size) throw changed(file);
  return new Blob([content]);
}

/** Does what `readUnchanged` does, but reads only the end of a large file. */
export function readSample(file: File): Promise<Blob> {
  const isLarge = file.size > SAMPLE_BYTES;
  return readUnchanged(isLarge ? new File([file.slice(-SAMPLE_BYTES)], file.name) : file);
}

/** Remembers what a file holds now, so that the check also finds an edit that keeps the size. */
export async function changeCheckFor(file: File, signal: AbortSignal): Promise<ChangeCheck> {
  const original = await hashFile(await readSample(file), { signal });
  return async () => {
    if ((await hashFile(await readSample(file))) !== original) throw changed(file);
  };
}

/** Returns the file's present bytes only. If the file grew, Firefox would read beyond its `size`. */
export function cutAtPresentSize(file: File): File {
  const { name, size, type, lastModified } = file;
  return new File([file.slice(0, size)], name, { type, lastModified });
}
