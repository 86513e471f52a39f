import { bytesOf } from "@isobase/buffer/internal";
import { loadFastestDigest, loadPlainDigest } from "./load-digest";
import type { HashAlgorithm, RunningDigest } from "./types";

/** `crypto.subtle` is the fastest there is, but takes only a whole message. */
const MAX_GATHERED_BYTES = 33_554_432;

/** Firefox's `crypto.subtle` refuses more. */
const MAX_SUBTLE_BYTES = 2 ** 31 - 1;

/** Plain code hashes this much in some 10 ms, so it needs neither a turn nor WebAssembly. */
const MAX_PLAIN_BYTES = 1_048_576;

/** Pages on plain HTTP have none. */
function subtleCrypto(): SubtleCrypto | undefined {
  return (globalThis as { crypto?: Partial<Crypto> }).crypto?.subtle;
}

/** Copies each part into one message. That also lets shared memory through, which `subtle` refuses. */
function gatheringDigest(algorithm: HashAlgorithm, length: number): RunningDigest {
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

/** Whether {@link digest} takes this many bytes. More go through {@link startDigest}. */
export function canDigestAtOnce(length: number): boolean {
  return length <= (subtleCrypto() ? MAX_SUBTLE_BYTES : MAX_PLAIN_BYTES);
}

/** The digest of the parts in turn. They are read before this returns its promise. */
export async function digest(algorithm: HashAlgorithm, parts: Uint8Array[]): Promise<Uint8Array> {
  const running = gatheringDigest(
    algorithm,
    parts.reduce((total, part) => total + part.length, 0),
  );
  for (const part of parts) running.update(part);
  return running.digest();
}

/** A digest of up to `length` bytes, in memory that does not grow with them if code can be loaded. */
export async function startDigest(
  algorithm: HashAlgorithm,
  length: number,
): Promise<RunningDigest> {
  const canGather = canDigestAtOnce(length);
  if (canGather && length <= MAX_GATHERED_BYTES) return gatheringDigest(algorithm, length);
  try {
    return await loadFastestDigest(algorithm);
  } catch (cause) {
    // A service worker may not call `import()`, but always has `crypto.subtle`.
    if (canGather) return gatheringDigest(algorithm, length);
    const subject = length === Infinity ? "a stream" : `${length} bytes`;
    throw new Error(
      `Cannot hash ${subject}: the code for that did not load (bundle a service worker as one file)`,
      { cause },
    );
  }
}
