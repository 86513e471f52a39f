/** The digests that there are. */
export type HashAlgorithm = "SHA-1" | "SHA-256";
/** How a digest is written. */
export type HashEncoding = "hex" | "base64";
