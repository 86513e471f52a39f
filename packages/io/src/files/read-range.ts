import type { Stats } from "node:fs";
import { open } from "node:fs/promises";
import type { Bytes } from "@isobase/buffer";
import { namedError } from "@isobase/core/internal";

/** A file as it was when it was opened. */
export interface FileSnapshot {
  readonly path: string;
  readonly size: number;
  readonly mtimeMs: number;
  readonly ino: number;
}

/** Smaller reads lose speed to opening the file, and larger ones leave more for the collector. */
const CHUNK_BYTES = 524_288;

/** A single read of 2 GiB or more aborts the process. */
const MAX_READ_BYTES = 2 ** 30;

function changed({ path }: FileSnapshot): Error {
  return namedError("NotReadableError", `Cannot read ${path}: it has changed since it was opened`);
}

function isSame(file: FileSnapshot, { size, mtimeMs, ino }: Stats): boolean {
  return size === file.size && mtimeMs === file.mtimeMs && ino === file.ino;
}

/** The bytes of a range. The file is open only meanwhile. */
export async function readRange(file: FileSnapshot, start: number, end: number): Promise<Bytes> {
  const bytes = new Uint8Array(end - start);
  const handle = await open(file.path);
  try {
    for (let filled = 0; filled < bytes.length;) {
      const wanted = Math.min(bytes.length - filled, MAX_READ_BYTES);
      const { bytesRead } = await handle.read(bytes.subarray(filled), 0, wanted, start + filled);
      if (bytesRead === 0) throw changed(file);
      filled += bytesRead;
    }
    if (!isSame(file, await handle.stat())) throw changed(file);
  } finally {
    await handle.close();
  }
  return bytes;
}

/** The same in chunks. The file is closed between them, since a reader may never come back. */
export async function* chunksOfRange(
  file: FileSnapshot,
  start: number,
  end: number,
): AsyncGenerator<Bytes, void, undefined> {
  let at = start;
  // An empty range is read too, to find out whether the file has changed.
  do {
    const chunk = await readRange(file, at, Math.min(at + CHUNK_BYTES, end));
    if (chunk.length > 0) yield chunk;
    at += CHUNK_BYTES;
  } while (at < end);
}
