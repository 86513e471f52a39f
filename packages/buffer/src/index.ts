export type { Bytes, TypedArray } from "./bytes/bytes";
export type { Encoding } from "./codecs/encoding-names";
export {
  bufferToString,
  fromBase64ToUtf8,
  fromUtf8ToBase64,
  stringToBuffer,
  toUtf8,
  Uint8ArrayToArrayBuffer,
  Uint8ArrayToString,
} from "./convert";
export { isArrayBuffer, isBuffer, isTypedArray, isUint8Array } from "./bytes/guards";
export { IsoBuffer } from "./iso-buffer/iso-buffer";
export type { IsoBufferInstance } from "./iso-buffer/iso-buffer-types";
export { BytesDecoder, type BytesEncoding } from "./decoders/bytes-decoder";
export { bytesDecoderStream, stringDecoderStream } from "./decoders/decoder-streams";
export { StringDecoder } from "./decoders/string-decoder";
export { compareBytes, equalBytes } from "./plain/compare";
export { concatBytes } from "./plain/concat";
export { indexOfBytes, lastIndexOfBytes } from "./plain/search";
export { fromBase64, fromBase64Url, toBase64, toBase64Url } from "./strict/base64";
export { type DataUrlContent, fromDataUrl, toDataUrl } from "./strict/data-url";
export { fromHex, type FromHexOptions, toHex } from "./strict/hex";
export { decodeUtf8, encodeUtf8 } from "./strict/utf8";
