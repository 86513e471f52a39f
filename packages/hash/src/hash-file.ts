import { encodeUtf8, toBase64, toHex } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import {
  type BlobLike,
  type ByteSource,
  chunksOfBlob,
  isBlobLike,
  isStream,
  paced,
  type ProgressOptions,
  readBytes,
  refuseStream,
} from "@isobase/io/internal";
import { abortable, type AbortOptions, type AbortSignalLike } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import { checkChoice } from "./check-choice";
import { canDigestAtOnce, digest, startDigest } from "./digest";
import { withReusedMemory } from "./reused-memory";
import type { HashAlgorithm, HashEncoding } from "./types";

/**
 * An input whose size is known: bytes in memory, a Blob, a File, or the result of `openFile` from
 * `@isobase/io`.
 */
export type HashInput = ArrayBufferView | ArrayBuffer | BlobLike;

/** The options of {@link hashFile}. */
export interface HashOptions extends ProgressOptions {
  /** The hash algorithm, `"SHA-1"` or `"SHA-256"`. The default is `"SHA-1"`. */
  algorithm?: HashAlgorithm | undefined;
  /** The text form of the result, `"hex"` or `"base64"`. The default is `"hex"`. */
  encoding?: HashEncoding | undefined;
}

/** The options for an input that may be a stream. A stream has no size to report as `total`. */
interface StreamProgressOptions extends AbortOptions {
  /**
   * Called after each chunk. `loaded` is the number of bytes hashed so far. `total` is the input's
   * size in bytes, or `undefined` for a stream.
   */
  onProgress?: ((progress: { loaded: number; total: number | undefined }) => void) | undefined;
}

type StreamHashOptions = Omit<HashOptions, "onProgress"> & StreamProgressOptions;

interface ChunkedMessage<Total> {
  /** Bytes that are hashed before the chunks, and are not counted as progress. */
  header: Uint8Array;
  chunks: AsyncIterable<Uint8Array>;
  /** The size of all chunks together in bytes, or `undefined` for a stream. */
  total: Total;
}

interface ChunkProgressOptions<Total> extends AbortOptions {
  onProgress?: ((progress: { loaded: number; total: Total }) => void) | undefined;
}

function hasSize(input: unknown): input is HashInput {
  return isBinary(input) || isBlobLike(input);
}

function sizeOf(input: HashInput): number {
  return isBinary(input) ? input.byteLength : input.size;
}

/**
 * Calls `work` synchronously and returns its result, but rejects as soon as `signal` is aborted.
 */
function untilAborted<T>(signal: AbortSignalLike | undefined, work: () => Promise<T>): Promise<T> {
  return abortable<T>(signal, (resolve, reject) => {
    work().then(resolve, reject);
    return () => {};
  });
}

/**
 * Copies the bytes into a Blob-like value, so that later changes to them do not affect the hash.
 */
function snapshotOf(bytes: Uint8Array): BlobLike {
  const { buffer } = new Uint8Array(bytes);
  return { size: bytes.length, arrayBuffer: () => Promise.resolve(buffer) };
}

/** Hashes a message chunk by chunk, and reports progress after each chunk. */
async function digestOfChunks<Total extends number | undefined>(
  algorithm: HashAlgorithm,
  { header, chunks, total }: ChunkedMessage<Total>,
  { signal, onProgress }: ChunkProgressOptions<Total>,
): Promise<Uint8Array> {
  const length = header.length + (total ?? Infinity);
  const running = await untilAborted(signal, () => startDigest(algorithm, length));
  running.update(header);
  let loaded = 0;
  for await (const chunk of chunks) {
    running.update(chunk);
    loaded += chunk.length;
    onProgress?.({ loaded, total });
  }
  // An empty Blob has no chunks, but the caller still learns that it is complete.
  if (total === 0) onProgress?.({ loaded, total });
  return untilAborted(signal, async () => running.digest());
}

/**
 * Hashes `header` followed by `input`. If `input` is bytes in memory, they are hashed or copied
 * before this function returns its promise.
 */
async function digestOf(
  algorithm: HashAlgorithm,
  header: Uint8Array,
  input: HashInput,
  options: ProgressOptions,
): Promise<Uint8Array> {
  const { signal, onProgress } = options;
  const total = sizeOf(input);
  throwIfAborted(signal);
  if (isBinary(input) && canDigestAtOnce(header.length + total)) {
    const result = await untilAborted(signal, () => digest(algorithm, [header, bytesOf(input)]));
    onProgress?.({ loaded: total, total });
    throwIfAborted(signal);
    return result;
  }

  const blob = isBinary(input) ? snapshotOf(bytesOf(input)) : withReusedMemory(input);
  const chunks = chunksOfBlob("hash the Blob", blob, signal);
  return digestOfChunks(algorithm, { header, chunks, total }, options);
}

async function digestOfStream(
  algorithm: HashAlgorithm,
  stream: ByteSource,
  options: StreamProgressOptions,
): Promise<Uint8Array> {
  const reading = readBytes("hash", stream, options.signal);
  try {
    const chunks = paced(reading, options.signal);
    return await digestOfChunks(
      algorithm,
      { header: new Uint8Array(), chunks, total: undefined },
      options,
    );
  } finally {
    // If the hashing code fails to load, no loop has started that would close the stream.
    await reading.return();
  }
}

/**
 * Computes the SHA-1 or SHA-256 digest of bytes, a Blob or a File. By default, it returns SHA-1 as
 * a hex string. A large Blob is read in chunks, so it needs little memory, except in a service
 * worker.
 *
 * @throws RangeError if the algorithm or encoding is unknown, or a Blob's content does not match
 *   its `size`.
 * @throws TypeError if `input` is not bytes, a Blob or a stream. Encode a string as bytes first.
 * @throws The signal's `reason`, if `options.signal` is aborted.
 * @example
 * ```ts
 * import { hashFile } from "@isobase/hash";
 *
 * const digest = await hashFile(new Blob(["abc"]), { algorithm: "SHA-256", encoding: "base64" });
 * digest; // => "ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0="
 * ```
 */
export function hashFile(input: HashInput, options: HashOptions): Promise<string>;
/**
 * Computes the SHA-1 or SHA-256 digest of bytes, a Blob or a File. A large Blob is read in chunks,
 * so it needs little memory, except in a service worker.
 *
 * @param algorithm `"SHA-1"` (the default) or `"SHA-256"`.
 * @param encoding `"hex"` (the default) or `"base64"`.
 * @throws RangeError if the algorithm or encoding is unknown, or a Blob's content does not match
 *   its `size`.
 * @throws TypeError if `input` is not bytes, a Blob or a stream. Encode a string as bytes first.
 * @throws The signal's `reason`, if `options.signal` is aborted.
 * @example
 * ```ts
 * import { hashFile } from "@isobase/hash";
 *
 * await hashFile(new Blob(["abc"])); // => "a9993e364706816aba3e25717850c26c9cd0d89d"
 * ```
 */
export function hashFile(
  input: HashInput,
  algorithm?: HashAlgorithm,
  encoding?: HashEncoding,
  options?: ProgressOptions,
): Promise<string>;
/**
 * Computes the SHA-1 or SHA-256 digest of a web stream, a Node stream or an async iterable, in
 * constant memory. By default, it returns SHA-1 as a hex string. Chunks that are strings are hashed
 * as UTF-8. `onProgress` receives no `total`.
 *
 * @throws The stream's error if it fails, or the signal's `reason` if `options.signal` is aborted.
 * @throws RangeError if the algorithm or encoding is unknown.
 * @throws TypeError if a chunk is neither bytes nor a string.
 * @example
 * ```ts
 * import { hashFile } from "@isobase/hash";
 *
 * const stream = new Blob(["abc"]).stream();
 * await hashFile(stream); // => "a9993e364706816aba3e25717850c26c9cd0d89d"
 * ```
 */
export function hashFile(input: ByteSource, options: StreamHashOptions): Promise<string>;
/**
 * Computes the SHA-1 or SHA-256 digest of a web stream, a Node stream or an async iterable, in
 * constant memory. By default, it returns SHA-1 as a hex string. Chunks that are strings are hashed
 * as UTF-8. `onProgress` receives no `total`.
 *
 * @throws The stream's error if it fails, or the signal's `reason` if `options.signal` is aborted.
 * @throws RangeError if the algorithm or encoding is unknown.
 * @throws TypeError if a chunk is neither bytes nor a string.
 * @example
 * ```ts
 * import { hashFile } from "@isobase/hash";
 *
 * const stream = new Blob(["abc"]).stream();
 * await hashFile(stream); // => "a9993e364706816aba3e25717850c26c9cd0d89d"
 * ```
 */
export function hashFile(
  input: ByteSource,
  algorithm?: HashAlgorithm,
  encoding?: HashEncoding,
  options?: StreamProgressOptions,
): Promise<string>;
// This repeats the second overload, because `Parameters<typeof hashFile>` and type inference use
// only the last one.
/**
 * Computes the SHA-1 or SHA-256 digest of bytes, a Blob or a File. A large Blob is read in chunks,
 * so it needs little memory, except in a service worker.
 *
 * @param algorithm `"SHA-1"` (the default) or `"SHA-256"`.
 * @param encoding `"hex"` (the default) or `"base64"`.
 * @throws RangeError if the algorithm or encoding is unknown, or a Blob's content does not match
 *   its `size`.
 * @throws TypeError if `input` is not bytes, a Blob or a stream. Encode a string as bytes first.
 * @throws The signal's `reason`, if `options.signal` is aborted.
 * @example
 * ```ts
 * import { hashFile } from "@isobase/hash";
 *
 * await hashFile(new Blob(["abc"])); // => "a9993e364706816aba3e25717850c26c9cd0d89d"
 * ```
 */
export function hashFile(
  input: HashInput,
  algorithm?: HashAlgorithm,
  encoding?: HashEncoding,
  options?: ProgressOptions,
): Promise<string>;
export async function hashFile(
  input: ByteSource,
  second?: HashAlgorithm | HashOptions,
  third?: HashEncoding,
  fourth?: ProgressOptions,
): Promise<string> {
  const options: HashOptions =
    typeof second === "object" && second
      ? second
      : { ...fourth, algorithm: second, encoding: third };
  const { algorithm = "SHA-1", encoding = "hex" } = options;
  checkChoice("algorithm", algorithm, ["SHA-1", "SHA-256"]);
  checkChoice("encoding", encoding, ["hex", "base64"]);
  const result = await (hasSize(input)
    ? digestOf(algorithm, new Uint8Array(), input, options)
    : digestOfStream(algorithm, input, options as StreamProgressOptions));
  return encoding === "hex" ? toHex(result) : toBase64(result);
}

/**
 * Computes the id that git gives a file with this content, as `git hash-object` prints it: 40 hex
 * digits. A large Blob is read in chunks, so it needs little memory, except in a service worker.
 *
 * @throws TypeError if `input` is not bytes, a Blob or a file from `openFile`. A stream is not
 * accepted, because git hashes
 *   the size before the content.
 * @throws RangeError if a Blob's content does not match its `size`.
 * @throws The signal's `reason`, if `options.signal` is aborted.
 * @example
 * ```ts
 * import { gitHashFile } from "@isobase/hash";
 *
 * await gitHashFile(new Blob(["abc"])); // => "f2ba8f84ab5c1bce84a7b441cb1959cfc7093b7f"
 * ```
 */
export function gitHashFile(input: HashInput, options: ProgressOptions): Promise<string>;
/**
 * Computes the id that git gives a file with this content, as `git hash-object` prints it: 40 hex
 * digits. A large Blob is read in chunks, so it needs little memory, except in a service worker.
 *
 * @throws TypeError if `input` is not bytes, a Blob or a file from `openFile`. A stream is not
 * accepted, because git hashes
 *   the size before the content.
 * @throws RangeError if a Blob's content does not match its `size`.
 * @throws The signal's `reason`, if `options.signal` is aborted.
 * @example
 * ```ts
 * import { gitHashFile } from "@isobase/hash";
 *
 * await gitHashFile(new Blob(["abc"])); // => "f2ba8f84ab5c1bce84a7b441cb1959cfc7093b7f"
 * ```
 */
export function gitHashFile(input: HashInput): Promise<string>;
export async function gitHashFile(
  input: HashInput,
  options: ProgressOptions = {},
): Promise<string> {
  if (!hasSize(input)) {
    if (!isStream(input))
      throw new TypeError(`Cannot hash: expected bytes or a Blob, got ${typeName(input)}`);
    throw refuseStream("find the git id of", input);
  }
  const header = encodeUtf8(`blob ${sizeOf(input)}\0`);
  return toHex(await digestOf("SHA-1", header, input, options));
}
