import type { HashAlgorithm } from "./types";

/** The digest of the parts in turn. They are read before this returns its promise. */
export async function digest(algorithm: HashAlgorithm, parts: Uint8Array[]): Promise<Uint8Array> {
  // A copy is also what lets shared memory through: `crypto.subtle` refuses it.
  const message = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    message.set(part, offset);
    offset += part.length;
  }

  // Pages on plain HTTP have no `crypto.subtle`, and only they download the fallback.
  const subtle = (globalThis as { crypto?: Partial<Crypto> }).crypto?.subtle;
  if (subtle) return new Uint8Array(await subtle.digest(algorithm, message));
  const { plainDigest } = await import("./plain-digest");
  return plainDigest(algorithm, message);
}
