import type { HashAlgorithm, RunningDigest } from "./types";

/** `crypto.subtle` is several times as fast as plain code, but takes only a whole message. */
const MAX_GATHERED_BYTES = 33_554_432;

/** Pages on plain HTTP have none. */
function subtleCrypto(): SubtleCrypto | undefined {
  return (globalThis as { crypto?: Partial<Crypto> }).crypto?.subtle;
}

/** Only those who need the plain code download it. */
async function loadPlainDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  const { startPlainDigest } = await import("./plain-digest");
  return startPlainDigest(algorithm);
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
      if (subtle) return new Uint8Array(await subtle.digest(algorithm, message));
      const plain = await loadPlainDigest(algorithm);
      plain.update(message);
      return plain.digest();
    },
  };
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

/** A digest of `length` bytes to come, in memory that does not grow with them. */
export async function startDigest(
  algorithm: HashAlgorithm,
  length: number,
): Promise<RunningDigest> {
  return length <= MAX_GATHERED_BYTES
    ? gatheringDigest(algorithm, length)
    : loadPlainDigest(algorithm);
}
