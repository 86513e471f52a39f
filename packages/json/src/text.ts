import { decodeUtf8 } from "@isobase/buffer";
import { type Binary, BINARY_TYPE, bytesOf, typeOf } from "./binary";

/** UTF-8, or else where UTF-16 has the low byte of each unit. */
export const UTF8 = -1;
export const UTF16LE = 0;
export const UTF16BE = 1;

/** Far below any engine's limit on arguments. */
const UNITS_PER_CALL = 4096;
export type TextEncoding = typeof UTF8 | typeof UTF16LE | typeof UTF16BE;

/** V8's limit, which @isobase/buffer keeps on every runtime. */
export const MAX_TEXT_LENGTH = 536_870_888;

export function tooLong(what = "JSON"): Error {
  return new RangeError(`Cannot hold this ${what} in a string: use pack`);
}

export function requireBytes(input: unknown): Uint8Array {
  if (BINARY_TYPE.test(typeOf(input))) return bytesOf(input as Binary);
  throw new TypeError(`Cannot use ${typeOf(input)} as JSON: expected a string or bytes`);
}

/** JSON starts with an ASCII character, so its zero bytes tell the encoding where no BOM does. */
export function detectEncoding([a, b, c, d]: Uint8Array): TextEncoding {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new SyntaxError("Cannot decode UTF-32 or binary; expected UTF-8 or UTF-16");
  }
  if (a === 0 || (a === 0xfe && b === 0xff)) return UTF16BE;
  return b === 0 || (a === 0xff && b === 0xfe) ? UTF16LE : UTF8;
}

export function decodeText(bytes: Uint8Array, encoding: TextEncoding): string {
  if (bytes.length > MAX_TEXT_LENGTH) throw tooLong();
  try {
    if (encoding === UTF8) return decodeUtf8(bytes);
    if (bytes.length % 2)
      throw new SyntaxError("Cannot decode UTF-16: the text ends in the middle of a character");
    let text = "";
    for (let at = 0; at < bytes.length;) {
      const units = [];
      for (; at < bytes.length && units.length < UNITS_PER_CALL; at += 2) {
        units.push(bytes[at + encoding] | (bytes[at + 1 - encoding] << 8));
      }
      text += String.fromCharCode(...units);
    }
    return text;
  } catch (error) {
    (error as Error).message += "; expected UTF-8 or UTF-16";
    throw error;
  }
}
