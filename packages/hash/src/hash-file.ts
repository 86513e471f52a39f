import { encodeUtf8, toBase64, toHex } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import {
  type BlobLike,
  chunksOfBlob,
  isBlobLike,
  type ProgressOptions,
} from "@isobase/io/internal";
import { abortable, type AbortSignalLike } from "@isobase/core";
import { throwIfAborted } from "@isobase/core/internal";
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

function sizeOf(input: HashInput): number {
  if (isBinary(input)) return input.byteLength;
  if (isBlobLike(input)) return input.size;
  throw new TypeError(
    `Cannot hash: expected an ArrayBuffer, a view or a Blob, got ${typeof input}`,
  );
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

/** The digest of `header` and then `input`. Bytes in memory are read before this returns. */
async function digestOf(
  algorithm: HashAlgorithm,
  header: Uint8Array,
  input: HashInput,
  { signal, onProgress }: ProgressOptions,
): Promise<Uint8Array> {
  const total = sizeOf(input);
  const length = header.length + total;
  throwIfAborted(signal);
  if (isBinary(input) && canDigestAtOnce(length)) {
    const result = await untilAborted(signal, () => digest(algorithm, [header, bytesOf(input)]));
    onProgress?.({ loaded: total, total });
    throwIfAborted(signal);
    return result;
  }

  const blob = isBinary(input) ? snapshotOf(bytesOf(input)) : withReusedMemory(input);
  const running = await untilAborted(signal, () => startDigest(algorithm, length));
  running.update(header);
  let loaded = 0;
  for await (const chunk of chunksOfBlob("hash the Blob", blob, signal)) {
    running.update(chunk);
    loaded += chunk.length;
    onProgress?.({ loaded, total });
  }
  if (total === 0) onProgress?.({ loaded, total });
  return untilAborted(signal, async () => running.digest());
}

/**
 * The digest of a buffer, of a view's own bytes, or of a Blob, which is read in constant memory.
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
export async function hashFile(
  input: HashInput,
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
  const result = await digestOf(algorithm, new Uint8Array(), input, options);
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
  const header = encodeUtf8(`blob ${sizeOf(input)}\0`);
  return toHex(await digestOf("SHA-1", header, input, options));
}
