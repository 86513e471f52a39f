// Exports for the other isobase packages only. Applications import from the package's main entry.

export { type Binary, bytesOf, isBinary } from "./bytes/binary";
export { MAX_STRING_LENGTH } from "./validation/checks";
// No current package imports `utf16leToBytes` from here, but @isobase/json 1.1.0 does.
export { bytesToUtf16le, utf16leToBytes } from "./codecs/utf16le";
export { bytesToUtf8 } from "./codecs/utf8";
export { streamCallbacks } from "./platform/page-streams";
export type { TextToBytesStream } from "./decoders/platform-streams";
