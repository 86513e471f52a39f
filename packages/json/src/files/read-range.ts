import { type FileHandle, open } from "node:fs/promises";
import type { Bytes } from "@isobase/buffer";
import { namedError } from "@isobase/core/internal";

/** A file as it was when it was opened. */
export interface FileSnapshot {
  readonly path: string;
  readonly size: number;
  readonly mtimeMs: number;
}

/** Larger reads gain no speed, and leave more for the collector to catch up with. */
const CHUNK_BYTES = 262_144;

/** A single read of 2 GiB or more aborts the process. */
const MAX_READ_BYTES = 2 ** 30;

function changed({ path }: FileSnapshot): Error {
  return namedError("NotReadableError", `Cannot read ${path}: it has changed since it was opened`);
}

async function checkUnchanged(handle: FileHandle, file: FileSnapshot): Promise<void> {
  const { size, mtimeMs } = await handle.stat();
  if (size !== file.size || mtimeMs !== file.mtimeMs) throw changed(file);
}

async function readAt(
  handle: FileHandle,
  file: FileSnapshot,
  start: number,
  length: number,
): Promise<Bytes> {
  const bytes = new Uint8Array(length);
  for (let filled = 0; filled < length;) {
    const wanted = Math.min(length - filled, MAX_READ_BYTES);
    const { bytesRead } = await handle.read(bytes.subarray(filled), 0, wanted, start + filled);
    if (bytesRead === 0) throw changed(file);
    filled += bytesRead;
  }
  return bytes;
}

/** The bytes of a range, in chunks. The file is open only while they are being read. */
export async function* readRange(
  file: FileSnapshot,
  start: number,
  end: number,
  chunkBytes = CHUNK_BYTES,
): AsyncGenerator<Bytes, void, undefined> {
  const handle = await open(file.path);
  try {
    await checkUnchanged(handle, file);
    for (let at = start; at < end; at += chunkBytes) {
      yield await readAt(handle, file, at, Math.min(chunkBytes, end - at));
    }
    await checkUnchanged(handle, file);
  } finally {
    await handle.close();
  }
}
