// What the isobase packages share with each other. Unlike the package's main entry point, which
// imports `node:fs`, this entry point runs in browsers too.

export { chunksOfBlob } from "./reading/blob-chunks";
export {
  type BlobLike,
  isBlobLike,
  type Progress,
  type ProgressOptions,
  readBlob,
} from "./reading/blob-like";
export type { ByteStream } from "./reading/byte-stream";
export { type ByteSource, chunksOfSource, readBytes } from "./reading/byte-source";
export { chunksOf, isStream, refuseStream } from "./reading/chunks";
export { paced, Pacer } from "./reading/pacer";
export { piecesOf } from "./reading/pieces";
export {
  type BareBlob,
  blobSizeLimit,
  isPlatformBlob,
  type PlatformBlob,
} from "./reading/platform-blob";
export { Reading } from "./reading/reading";
export { stoppable } from "./reading/stoppable";
export { streamFrom } from "./reading/stream-from";
export type { WebStream } from "./reading/web-source";
