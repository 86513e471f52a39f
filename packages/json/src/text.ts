import { decodeUtf8 } from "@isobase/buffer";
import { type Binary, BINARY_TYPE, bytesOf, typeOf } from "./binary";

export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be";

/** V8's limit, which @isobase/buffer keeps on every runtime. */
export const MAX_TEXT_LENGTH = 536_870_888;

/** Far below any engine's limit on arguments. */
const UNITS_PER_CALL = 4096;

export function tooLong(): Error {
  return new RangeError("Cannot hold this much JSON in a string: use pack and unpack");
}

export function stripBom(text: string): string {
  return text[0] === "\ufeff" ? text.slice(1) : text;
}

export function requireBytes(input: unknown): Uint8Array {
  if (BINARY_TYPE.test(typeOf(input))) return bytesOf(input as Binary);
  throw new TypeError(`Cannot read JSON: expected a string or bytes, got ${typeOf(input)}`);
}

/** JSON starts with an ASCII character, so its zero bytes tell the encoding where no BOM does. */
export function detectEncoding([a, b, c, d]: Uint8Array): TextEncoding {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new SyntaxError("Cannot read JSON: it is UTF-32 or binary; expected UTF-8 or UTF-16");
  }
  if (a === 0 || (a === 0xfe && b === 0xff)) return "utf-16be";
  return b === 0 || (a === 0xff && b === 0xfe) ? "utf-16le" : "utf-8";
}

function decodeUtf16(bytes: Uint8Array, lowByteAt: number): string {
  if (bytes.length % 2 > 0)
    throw new SyntaxError("Cannot decode UTF-16: the last character is cut short");
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const units = [];
    for (; at < bytes.length && units.length < UNITS_PER_CALL; at += 2) {
      units.push(bytes[at + lowByteAt] | (bytes[at + 1 - lowByteAt] << 8));
    }
    text += String.fromCharCode(...units);
  }
  return text;
}

export function decodeText(bytes: Uint8Array, encoding: TextEncoding): string {
  if (bytes.length > MAX_TEXT_LENGTH) throw tooLong();
  try {
    return encoding === "utf-8"
      ? decodeUtf8(bytes)
      : decodeUtf16(bytes, encoding === "utf-16le" ? 0 : 1);
  } catch (cause) {
    throw new SyntaxError(`${(cause as Error).message}; JSON must be UTF-8 or UTF-16`, { cause });
  }
}
