export type HashAlgorithm = "SHA-1" | "SHA-256";
export type HashEncoding = "hex" | "base64";
