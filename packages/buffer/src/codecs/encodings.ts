import type { Bytes } from "../bytes";
import { codedError } from "../errors";
import { base64ToBytes, bytesToBase64 } from "./base64";
import { bytesToHex, hexToBytes } from "./hex";
import { bytesToAscii, bytesToLatin1, latin1ToBytes } from "./latin1";
import { bytesToUtf16le, utf16leToBytes } from "./utf16le";
import { bytesToUtf8, utf8ToBytes } from "./utf8";

export type CanonicalEncoding =
  "utf8" | "utf16le" | "latin1" | "ascii" | "base64" | "base64url" | "hex";

type LowerCaseEncoding = CanonicalEncoding | "utf-8" | "utf-16le" | "ucs2" | "ucs-2" | "binary";

/** The name of an encoding. At run time any mix of upper and lower case is accepted. */
export type Encoding = LowerCaseEncoding | Uppercase<LowerCaseEncoding>;

function resolveAlias(name: unknown): CanonicalEncoding | undefined {
  switch (name) {
    case "utf8":
    case "base64":
    case "hex":
    case "latin1":
    case "base64url":
    case "utf16le":
    case "ascii":
      return name;
    case "utf-8":
      return "utf8";
    case "binary":
      return "latin1";
    case "utf-16le":
    case "ucs2":
    case "ucs-2":
      return "utf16le";
    default:
      return undefined;
  }
}

export function findEncoding(name: unknown): CanonicalEncoding | undefined {
  return resolveAlias(name) ?? resolveAlias(String(name).toLowerCase());
}

export function requireEncoding(name: unknown = "utf8"): CanonicalEncoding {
  const encoding = findEncoding(name);
  if (encoding) return encoding;
  throw codedError(TypeError, "UNKNOWN_ENCODING", `Unknown encoding: ${String(name)}`);
}

/** The result owns its ArrayBuffer, and fills it. */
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
