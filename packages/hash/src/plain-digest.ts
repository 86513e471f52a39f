// Version 1 of @noble/hashes, because 2 has no CommonJS build, which Jest needs.
import { sha1 } from "@noble/hashes/legacy";
import { sha256 } from "@noble/hashes/sha2";
import type { HashAlgorithm } from "./types";

export function plainDigest(algorithm: HashAlgorithm, message: Uint8Array): Uint8Array {
  return algorithm === "SHA-1" ? sha1(message) : sha256(message);
}
