// Hashing in plain JavaScript. `hashBytes` is synchronous, so this file is loaded with the package.
// It uses no library, because @noble/hashes builds tables when it is imported, and every import map
// would have to list it.
import { startBlockDigest } from "./plain/block-digest";
import { sha1 } from "./plain/sha1";
import { sha256 } from "./plain/sha256";
import type { HashAlgorithm, SyncDigest } from "./types";

export function startSyncDigest(algorithm: HashAlgorithm): SyncDigest {
  return startBlockDigest(algorithm === "SHA-1" ? sha1() : sha256());
}
