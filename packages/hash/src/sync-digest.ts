// Hashing in plain JavaScript. It uses version 1 of @noble/hashes, because version 2 has no
// CommonJS build, which Jest needs (tooling/runtimes/test/jest.test.ts).
import { sha1 } from "@noble/hashes/legacy";
import { sha256 } from "@noble/hashes/sha2";
import type { HashAlgorithm, SyncDigest } from "./types";

export function startSyncDigest(algorithm: HashAlgorithm): SyncDigest {
  return algorithm === "SHA-1" ? sha1.create() : sha256.create();
}
