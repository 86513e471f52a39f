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
import { canDigestAtOnce, digest, startDigest } from "./digest";
import { withReusedMemory } from "./reused-memory";
import type { HashAlgorithm, HashEncoding } from "./types";

/** Bytes in memory, or a Blob, a File or what `openFile` gives. */
export type HashInput = ArrayBufferView | ArrayBuffer | BlobLike;

/** The options of {@link hashFile}. */
export interface HashOptions extends ProgressOptions {
  /** `"SHA-1"` by default. */
  algorithm?: HashAlgorithm | undefined;
  /** `"hex"` by default. */
  encoding?: HashEncoding | undefined;
}

/** The options of anything that may go through a stream, which has no size to give as `total`. */
interface StreamProgressOptions extends AbortOptions {
  /** Called after each chunk, with the count of bytes so far. */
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

function checkChoice(name: string, value: string, choices: string[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`Cannot hash: the ${name} is ${value}, not ${choices.join(" or ")}`);
}

/** Starts `work` at once, and waits for it only until the signal aborts. */
function untilAborted<T>(signal: AbortSignalLike | undefined, work: () => Promise<T>): Promise<T> {
  return abortable<T>(signal, (resolve, reject) => {
    work().then(resolve, reject);
    return () => {};
  });
}

/** The bytes as they are now, to be read in pieces later. */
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

/** The digest of `header` and then `input`. Bytes in memory are read before this returns. */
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
 * The digest of a buffer, of a view's own bytes, or of a Blob or a stream, which are read in constant
 * memory.
 *
 * @example
 * ```ts
 * import { hashFile } from "@isobase/hash";
 *
 * await hashFile(new Blob(["abc"])); // => "a9993e364706816aba3e25717850c26c9cd0d89d"
 * ```
 */
export function hashFile(input: HashInput, options: HashOptions): Promise<string>;
/** The digest of a buffer, of a view's own bytes, or of a Blob, which is read in constant memory. */
export function hashFile(
  input: HashInput,
  algorithm?: HashAlgorithm,
  encoding?: HashEncoding,
  options?: ProgressOptions,
): Promise<string>;
/** The digest of a stream, in constant memory. Its progress has no `total`. */
export function hashFile(input: ByteSource, options: StreamHashOptions): Promise<string>;
/** The digest of a stream, in constant memory. Its progress has no `total`. */
export function hashFile(
  input: ByteSource,
  algorithm?: HashAlgorithm,
  encoding?: HashEncoding,
  options?: StreamProgressOptions,
): Promise<string>;
// The second again, because `Parameters<typeof hashFile>` and type inference see only the last.
/** The digest of a buffer, of a view's own bytes, or of a Blob, which is read in constant memory. */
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

/** The id that git gives a file with these bytes, as `git hash-object` prints it. */
export function gitHashFile(input: HashInput, options: ProgressOptions): Promise<string>;
/** The id that git gives a file with these bytes, as `git hash-object` prints it. */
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
