/** The digests that there are. */
export type HashAlgorithm = "SHA-1" | "SHA-256";
/** How a digest is written. */
export type HashEncoding = "hex" | "base64";

/** A digest that takes its message in parts. */
export interface RunningDigest {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array | Promise<Uint8Array>;
}
