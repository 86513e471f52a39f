import type { Bytes } from "../bytes/bytes";
import type { CanonicalEncoding } from "./encoding-names";
import { base64ToBytes, bytesToBase64 } from "./base64";
import { bytesToHex, hexToBytes } from "./hex";
import { bytesToAscii, bytesToLatin1, latin1ToBytes } from "./latin1";
import { bytesToUtf16le, utf16leToBytes } from "./utf16le";
import { bytesToUtf8, utf8ToBytes } from "./utf8";

/** Converts text to bytes. The result has its own ArrayBuffer, of exactly the result's length. */
export function textToBytes(text: string, encoding: CanonicalEncoding): Bytes {
  switch (encoding) {
    case "utf8":
      return utf8ToBytes(text);
    case "utf16le":
      return utf16leToBytes(text);
    case "hex":
      return hexToBytes(text);
    case "latin1":
    case "ascii":
      return latin1ToBytes(text);
    default:
      return base64ToBytes(text, encoding === "base64url");
  }
}

export function bytesToText(bytes: Uint8Array, encoding: CanonicalEncoding): string {
  switch (encoding) {
    case "utf8":
      return bytesToUtf8(bytes);
    case "utf16le":
      return bytesToUtf16le(bytes);
    case "hex":
      return bytesToHex(bytes);
    case "latin1":
      return bytesToLatin1(bytes);
    case "ascii":
      return bytesToAscii(bytes);
    default:
      return bytesToBase64(bytes, encoding === "base64url");
  }
}
