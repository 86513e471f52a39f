// What the isobase packages share with each other. Applications import the package's root.

export { type Binary, bytesOf, isBinary } from "./binary";
export { MAX_STRING_LENGTH } from "./checks";
export { bytesToUtf16le, utf16leToBytes } from "./codecs/utf16le";
export { bytesToUtf8 } from "./codecs/utf8";
export { chunksOfBlob } from "./reading/blob-chunks";
export {
  type BlobLike,
  isBlobLike,
  type Progress,
  type ProgressOptions,
  readBlob,
} from "./reading/blob-like";
export type { ByteStream } from "./reading/byte-stream";
export { chunksOf, isStream, type WebStream } from "./reading/chunks";
export { Pacer } from "./reading/pacer";
export { blobSizeLimit, isPlatformBlob, type PlatformBlob } from "./reading/platform-blob";
export { Reading } from "./reading/reading";
export { stoppable } from "./reading/stoppable";
export { streamFrom } from "./reading/stream-from";
