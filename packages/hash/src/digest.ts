import { bytesOf } from "@isobase/buffer/internal";
import { loadFastestDigest, loadPlainDigest } from "./load-digest";
import type { HashAlgorithm, RunningDigest } from "./types";

/**
 * The largest Blob that is read into memory for `crypto.subtle`: 32 MiB. `crypto.subtle` is the
 * fastest implementation, but it needs the whole message at once.
 */
const MAX_BUFFERED_BYTES = 33_554_432;

/**
 * In Firefox 153, `crypto.subtle` rejects 2 GiB or more. See tooling/runtimes/test/hashing.test.ts.
 */
const MAX_SUBTLE_BYTES = 2 ** 31 - 1;

/**
 * The most that is hashed in one step without `crypto.subtle`. JavaScript hashes 1 MiB in about 10
 * ms, which is too short to need WebAssembly or a pause for the event loop.
 */
const MAX_PLAIN_BYTES = 1_048_576;

/**
 * Returns `crypto.subtle`, or `undefined` where it is missing, as on a page served over plain HTTP.
 */
function subtleCrypto(): SubtleCrypto | undefined {
  return (globalThis as { crypto?: Partial<Crypto> }).crypto?.subtle;
}

/**
 * Returns a hasher whose `update` copies each part into one buffer, and whose `digest` hashes that
 * buffer. The copy also makes a SharedArrayBuffer work, which `crypto.subtle` does not accept.
 */
function bufferingDigest(algorithm: HashAlgorithm, length: number): RunningDigest {
  const message = new Uint8Array(length);
  let offset = 0;
  return {
    update(bytes) {
      message.set(bytes, offset);
      offset += bytes.length;
    },
    async digest() {
      const subtle = subtleCrypto();
      if (subtle) return bytesOf(await subtle.digest(algorithm, message));
      const plain = await loadPlainDigest(algorithm);
      plain.update(message);
      return plain.digest();
    },
  };
}

/**
 * Whether {@link digest} can hash `length` bytes. For a longer message, use {@link startDigest}.
 */
export function canDigestAtOnce(length: number): boolean {
  return length <= (subtleCrypto() ? MAX_SUBTLE_BYTES : MAX_PLAIN_BYTES);
}

/**
 * Hashes the concatenation of `parts`. They are read synchronously, so the caller can change them
 * as soon as this function returns.
 */
export async function digest(algorithm: HashAlgorithm, parts: Uint8Array[]): Promise<Uint8Array> {
  const running = bufferingDigest(
    algorithm,
    parts.reduce((total, part) => total + part.length, 0),
  );
  for (const part of parts) running.update(part);
  return running.digest();
}

/**
 * Starts an incremental hash of `length` bytes. Pass `Infinity` if the length is unknown. A message
 * over 32 MiB is hashed in constant memory, provided that the code for that can be loaded.
 */
export async function startDigest(
  algorithm: HashAlgorithm,
  length: number,
): Promise<RunningDigest> {
  const canBuffer = canDigestAtOnce(length);
  if (canBuffer && length <= MAX_BUFFERED_BYTES) return bufferingDigest(algorithm, length);
  try {
    return await loadFastestDigest(algorithm);
  } catch (cause) {
    // A service worker is not allowed to call `import()`, but it always has `crypto.subtle`. See
    // tooling/runtimes/test/hashing.test.ts.
    if (canBuffer) return bufferingDigest(algorithm, length);
    const subject = length === Infinity ? "a stream" : `${length} bytes`;
    throw new Error(
      `Cannot hash ${subject}: the code for that did not load (bundle a service worker as one file)`,
      { cause },
    );
  }
}
