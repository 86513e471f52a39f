import type { FileHandle } from "node:fs/promises";
import { encodeUtf8 } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import {
  type BlobLike,
  chunksOf,
  chunksOfBlob,
  isBlobLike,
  isStream,
  type Reading,
  stoppable,
  type WebStream,
} from "../internal";
import type { AbortOptions, AbortSignalLike } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import { absolutePath } from "./absolute-path";
import { replaceFile } from "./replace-file";

type Signal = AbortSignalLike | undefined;

/** How much is written between two looks at the signal. */
const MAX_WRITE_BYTES = 4_194_304;

async function* whole(content: unknown): AsyncGenerator<unknown> {
  yield content;
}

function chunksOfContent(content: unknown, action: string, signal: Signal): Reading<unknown> {
  if (isBinary(content) || typeof content === "string") return chunksOf(whole(content), signal);
  if (isStream(content)) return chunksOf(content, signal);
  if (isBlobLike(content)) return stoppable((stop) => chunksOfBlob(action, content, stop), signal);
  throw new TypeError(
    `Cannot ${action}: expected a stream, a Blob, bytes or a string, got ${typeName(content)}`,
  );
}

function bytesOfChunk(chunk: unknown, action: string): Uint8Array {
  if (isBinary(chunk)) return bytesOf(chunk);
  if (typeof chunk === "string") return encodeUtf8(chunk);
  throw new TypeError(`Cannot ${action}: the stream gives ${typeName(chunk)}, not bytes`);
}

async function append(file: FileHandle, bytes: Uint8Array, signal: Signal): Promise<void> {
  for (let at = 0; at < bytes.length;) {
    throwIfAborted(signal);
    at += (await file.write(bytes.subarray(at, at + MAX_WRITE_BYTES))).bytesWritten;
  }
}

/**
 * Saves a stream, a Blob, bytes, or a string as UTF-8. Whatever happens, the path holds the old content
 * or the whole new one, so `content` may be read from the very file that it replaces. The file keeps
 * its mode, and a symbolic link is followed.
 *
 * Values that `openFile` or `unpack` gave from the old file go stale: open it again.
 */
export async function saveFile(
  path: string | { readonly href: string },
  content:
    BlobLike | WebStream | AsyncIterable<unknown> | ArrayBufferView | ArrayBufferLike | string,
  options: AbortOptions = {},
): Promise<void> {
  const { signal } = options;
  const target = absolutePath(path);
  const action = `save ${target}`;
  const chunks = chunksOfContent(content, action, signal);
  const write = async (file: FileHandle): Promise<void> => {
    for await (const chunk of chunks) await append(file, bytesOfChunk(chunk, action), signal);
  };
  try {
    throwIfAborted(signal);
    await replaceFile(target, write, () => throwIfAborted(signal));
  } catch (error) {
    await chunks.return(error);
    throw error;
  }
}
