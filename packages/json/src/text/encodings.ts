import { decodeUtf8 } from "@isobase/buffer";
import { bytesOf, bytesToUtf16le, isBinary, MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";
import { withContext } from "../errors";

/** A text encoding in which JSON can be read. */
export interface TextEncoding {
  /** The size of a code unit, in bytes. */
  readonly unitSize: 1 | 2;
  /** The position of the low byte within a code unit. An ASCII character's other byte is zero. */
  readonly lowByteOffset: 0 | 1;
  /** Decodes bytes to a string. Their length must be a multiple of `unitSize`. */
  decode(bytes: Uint8Array): string;
}

const EXPECTED = "; expected UTF-8 or UTF-16";

export const UTF8: TextEncoding = { unitSize: 1, lowByteOffset: 0, decode: decodeUtf8 };

export const UTF16LE: TextEncoding = { unitSize: 2, lowByteOffset: 0, decode: bytesToUtf16le };

export const UTF16BE: TextEncoding = {
  unitSize: 2,
  lowByteOffset: 1,
  decode: (bytes) => bytesToUtf16le(bytes.map((_, index) => bytes[index ^ 1])),
};

export function requireBytes(input: unknown): Uint8Array {
  if (isBinary(input)) return bytesOf(input);
  throw new TypeError(`Cannot use ${typeName(input)} as JSON: expected a string or bytes`);
}

export function compressed(): Error {
  return new SyntaxError("Cannot read JSON that is compressed with gzip: decompress it first");
}

/**
 * Detects the encoding from the first four bytes. Without a byte-order mark, the zero bytes show
 * it, because JSON starts with an ASCII character: `{` is `7b 00` in UTF-16LE and `00 7b` in
 * UTF-16BE.
 */
export function detectEncoding([a, b, c, d]: Uint8Array): TextEncoding {
  if (a === 0x1f && b === 0x8b) throw compressed();
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new SyntaxError(`Cannot decode UTF-32 or binary${EXPECTED}`);
  }
  if (a === 0 || (a === 0xfe && b === 0xff)) return UTF16BE;
  return b === 0 || (a === 0xff && b === 0xfe) ? UTF16LE : UTF8;
}

export function decodeText(bytes: Uint8Array, encoding: TextEncoding): string {
  if (bytes.length > MAX_STRING_LENGTH) {
    const limit = `a string holds ${MAX_STRING_LENGTH} at most`;
    throw new RangeError(`Cannot read ${bytes.length} bytes of JSON: ${limit} (use pack)`);
  }
  if (bytes.length % encoding.unitSize > 0) {
    throw new SyntaxError(
      `Cannot decode UTF-16: the text ends in the middle of a character${EXPECTED}`,
    );
  }
  try {
    return encoding.decode(bytes);
  } catch (error) {
    throw withContext(error, EXPECTED);
  }
}
