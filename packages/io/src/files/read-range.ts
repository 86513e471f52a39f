import { type FileHandle, open } from "node:fs/promises";
import type { Bytes } from "@isobase/buffer";
import { namedError } from "@isobase/core/internal";

/** A file as it was when it was opened. */
export interface FileSnapshot {
  readonly path: string;
  readonly size: number;
  readonly mtimeMs: number;
  readonly ino: number;
}

/**
 * Each read is followed by a `stat`, which makes smaller reads slow. Larger reads use more memory.
 */
const CHUNK_BYTES = 524_288;

/** Node 20 aborts the process on one read of 2 GiB or more. See open-file.node.large.test.ts. */
const MAX_READ_BYTES = 2 ** 30;

/**
 * Closes the file of a stream that was garbage-collected unfinished. Node 26 ends the process if it
 * collects an open FileHandle, as tooling/checks/fixtures/dropped-streams.js shows.
 */
let abandoned: FinalizationRegistry<FileHandle> | undefined;

function notReadable({ path }: FileSnapshot, reason: string): Error {
  return namedError("NotReadableError", `Cannot read ${path}: ${reason}`);
}

async function checkUnchanged(handle: FileHandle, file: FileSnapshot): Promise<void> {
  const { size, mtimeMs, ino } = await handle.stat();
  if (size === file.size && mtimeMs === file.mtimeMs && ino === file.ino) return;
  const advice =
    "open it again, or use fs.createReadStream for a growing log or a file that is being saved over";
  throw notReadable(file, `it has changed since it was opened (${advice})`);
}

/** Reads into `bytes` from the offset `start`, and returns how many bytes were read. */
async function fill(handle: FileHandle, bytes: Uint8Array, start: number): Promise<number> {
  let filled = 0;
  while (filled < bytes.length) {
    const wanted = Math.min(bytes.length - filled, MAX_READ_BYTES);
    const { bytesRead } = await handle.read(bytes.subarray(filled), 0, wanted, start + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return filled;
}

async function readAt(
  handle: FileHandle,
  file: FileSnapshot,
  start: number,
  end: number,
): Promise<Bytes> {
  const bytes = new Uint8Array(end - start);
  const hasFewer = (await fill(handle, bytes, start)) < bytes.length;
  const hasMore = file.size === 0 && (await fill(handle, new Uint8Array(1), 0)) > 0;
  await checkUnchanged(handle, file);
  if (!hasFewer && !hasMore) return bytes;
  // Files in procfs and sysfs are generated as they are read, so their reported size is not true.
  const truth = `its size is ${file.size}, but it has ${hasMore ? "more" : "fewer"} bytes`;
  throw notReadable(file, `${truth} (use fs.createReadStream)`);
}

/** Opens the file, reads a range of it, and closes it. */
export async function readRange(file: FileSnapshot, start: number, end: number): Promise<Bytes> {
  const handle = await open(file.path);
  return readAt(handle, file, start, end).finally(() => handle.close());
}

/**
 * Yields a range of the file in chunks. All chunks are read through one descriptor, so they come
 * from the same file even if it is replaced meanwhile. The descriptor is closed once the last chunk
 * has been read, or when the generator is stopped or garbage-collected.
 */
export async function* chunksOfRange(
  file: FileSnapshot,
  start: number,
  end: number,
): AsyncGenerator<Bytes, void, undefined> {
  const handle = await open(file.path);
  const heldByThisGenerator = {};
  abandoned ??= new FinalizationRegistry((dropped) => void dropped.close().catch(() => {}));
  abandoned.register(heldByThisGenerator, handle, heldByThisGenerator);

  let last: Bytes;
  try {
    let at = start;
    for (; at + CHUNK_BYTES < end; at += CHUNK_BYTES) {
      yield await readAt(handle, file, at, at + CHUNK_BYTES);
    }
    // An empty range is read too, to find out whether the file has changed.
    last = await readAt(handle, file, at, end);
  } finally {
    abandoned.unregister(heldByThisGenerator);
    await handle.close();
  }
  if (last.length > 0) yield last;
}
