// How each encoding groups bytes into units, which a StringDecoder must not cut.

import { continuationsAfter, isContinuation } from "../codecs/utf8-sequences";
import type { CanonicalEncoding } from "../codecs/encoding-names";

export interface Units {
  /** How many bytes at the end of `bytes`, from `start` on, begin a unit that is not whole. */
  unfinished(bytes: Uint8Array, start: number): number;
  /** How many bytes that unit has in all, going by those that began it. */
  size(begun: readonly number[]): number;
  /** Whether a byte can go on with a unit. One that cannot ends it early. */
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
  // As on Node, a pair whose first half was itself cut comes out one half at a time.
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
