export type { BlobLike, Progress, ProgressOptions } from "@isobase/io/internal";
export { hashBytes } from "./hash-bytes";
export { gitHashFile, hashFile, type HashInput, type HashOptions } from "./hash-file";
export type { HashAlgorithm, HashEncoding } from "./types";
