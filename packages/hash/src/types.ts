/** A supported hash algorithm. SHA-1 is not safe against deliberate collisions. */
export type HashAlgorithm = "SHA-1" | "SHA-256";
/** The text form of a digest: lower-case hex, or standard base64 with padding. */
export type HashEncoding = "hex" | "base64";

/**
 * An incremental hash. Call `update` with each part of the message, and then call `digest` once.
 */
export interface RunningDigest {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array | Promise<Uint8Array>;
}

/** A {@link RunningDigest} whose result needs no `await`. */
export interface SyncDigest extends RunningDigest {
  digest(): Uint8Array;
}
