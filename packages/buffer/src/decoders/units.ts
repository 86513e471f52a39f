// A unit is a group of bytes that must be decoded together: a character in UTF-8 or UTF-16, or
// three bytes in base64. A StringDecoder uses these rules to hold back an incomplete unit until the
// next chunk.

import { continuationsAfter, isContinuation } from "../codecs/utf8-sequences";
import type { CanonicalEncoding } from "../codecs/encoding-names";

export interface Units {
  /**
   * Counts the bytes at the end of `bytes` that form an incomplete unit. It ignores bytes before
   * `start`.
   */
  unfinished(bytes: Uint8Array, start: number): number;
  /** Returns the full size in bytes of the unit that starts with the bytes in `begun`. */
  size(begun: readonly number[]): number;
  /**
   * Checks whether `byte` can be the next byte of a unit. If it cannot, the unit ends incomplete.
   */
  canContinue(byte: number): boolean;
}

const MAX_UTF8_CONTINUATIONS = 3;

const utf8: Units = {
  unfinished(bytes, start) {
    const longest = Math.min(bytes.length - start, MAX_UTF8_CONTINUATIONS);
    for (let count = 1; count <= longest; count++) {
      const byte = bytes[bytes.length - count];
      if (isContinuation(byte)) continue;
      const isLead = byte >= 0xc0 && byte < 0xf8;
      return isLead && count <= continuationsAfter(byte) ? count : 0;
    }
    return 0;
  },
  size: ([lead]) => 1 + continuationsAfter(lead),
  canContinue: isContinuation,
};

function startsSurrogatePair(highByte: number): boolean {
  return (highByte & 0xfc) === 0xd8;
}

const utf16le: Units = {
  unfinished(bytes, start) {
    const length = bytes.length - start;
    if (length % 2 > 0) return 1;
    return length > 0 && startsSurrogatePair(bytes[bytes.length - 1]) ? 2 : 0;
  },
  // One held byte waits for a code unit (2 bytes), and a held high surrogate waits for a pair (4
  // bytes). So if a chunk ends inside a high surrogate, the two surrogates are returned separately,
  // as in Node.
  size: (begun) => begun.length * 2,
  canContinue: () => true,
};

const base64: Units = {
  unfinished: (bytes, start) => (bytes.length - start) % 3,
  size: () => 3,
  canContinue: () => true,
};

const singleBytes: Units = { unfinished: () => 0, size: () => 1, canContinue: () => true };

export const UNITS: Record<CanonicalEncoding, Units> = {
  utf8,
  utf16le,
  base64,
  base64url: base64,
  latin1: singleBytes,
  ascii: singleBytes,
  hex: singleBytes,
};
