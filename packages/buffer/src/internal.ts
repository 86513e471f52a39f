// What the isobase packages share with each other. Applications import the package's root.

export { type Binary, bytesOf, isBinary } from "./bytes/binary";
export { MAX_STRING_LENGTH } from "./validation/checks";
export { bytesToUtf16le, utf16leToBytes } from "./codecs/utf16le";
export { bytesToUtf8 } from "./codecs/utf8";
export { streamCallbacks } from "./platform/page-streams";
export type { TextToBytesStream } from "./decoders/platform-streams";
