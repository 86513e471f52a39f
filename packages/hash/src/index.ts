export { gitHashFile, hashFile } from "./hash-file";
export type { HashAlgorithm, HashEncoding } from "./types";
