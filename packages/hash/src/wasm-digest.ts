// Import each algorithm's own file. Metro 0.83 does not remove unused code, so importing
// hash-wasm's index would bundle every algorithm. tooling/runtimes/test/hashing.test.ts checks the
// bundle.
import sha1 from "hash-wasm/dist/sha1.umd.min.js";
import sha256 from "hash-wasm/dist/sha256.umd.min.js";
import type { HashAlgorithm, RunningDigest } from "./types";

export async function startWasmDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  const hasher = await (algorithm === "SHA-1" ? sha1.createSHA1() : sha256.createSHA256());
  return {
    update: (bytes) => hasher.update(bytes),
    digest: () => hasher.digest("binary"),
  };
}
