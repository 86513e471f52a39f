// Searches for a sequence of bytes (the needle) in a longer one (the haystack), in linear time.
//
// The main algorithm is Horspool's, applied to pairs of bytes. It looks at the two haystack bytes
// under the end of the needle, and moves the needle as far as that pair allows. For the needle
// "abcd":
//
//   haystack pair   action
//   "cd"            compare the whole needle, because it may match here
//   "bc"            move 1 byte, which puts the needle's "bc" over the pair
//   "ab"            move 2 bytes
//   any other       move 3 bytes
//
// A backward search does the same with the pair under the start of the needle. On repetitive data,
// such as "aaaabaa" in "aaaa…", Horspool's algorithm can take quadratic time. When the search
// detects that, it continues with Knuth–Morris–Pratt, which is usually slower but always linear.

import * as native from "../platform/native";

export type Direction = 1 | -1;

/**
 * With fewer positions to try, building a skip table or calling native code costs more than it
 * saves.
 */
const MIN_SKIPPING_DISTANCE = 48;

/**
 * The largest skip that fits in a byte of the table. Skipping less than possible is always safe.
 */
const MAX_SKIP = 255;

let skipTable: Uint8Array | undefined;

/**
 * Hashes the two bytes at `index` to one byte. A needle contains few of the possible pairs, so a
 * table of pairs allows the longest skip more often than a table of single bytes would.
 */
function pairAt(bytes: Uint8Array, index: number): number {
  return (bytes[index] * 8 + bytes[index + 1]) & 0xff;
}

/** Compares the needle at each of `places` positions, which are `step` bytes apart. */
function findNearby(
  haystack: Uint8Array,
  needle: Uint8Array,
  start: number,
  step: number,
  places: number,
): number {
  const first = needle[0];
  const size = needle.length;
  const end = start + places * step;
  for (let at = start; at !== end; at += step) {
    if (haystack[at] !== first) continue;
    let matched = 1;
    while (matched < size && haystack[at + matched] === needle[matched]) matched++;
    if (matched === size) return at;
  }
  return -1;
}

/** Searches with the Knuth–Morris–Pratt algorithm, which reads each haystack byte exactly once. */
function findWithoutSkips(
  haystack: Uint8Array,
  needle: Uint8Array,
  start: number,
  direction: Direction,
  alignment: number,
): number {
  const size = needle.length;
  const first = direction > 0 ? 0 : size - 1;
  /**
   * If `n` bytes have matched and the next byte does not, `fallback[n]` bytes still count as
   * matched.
   */
  const fallback = [0, 0];
  const advance = (matched: number, byte: number): number => {
    while (matched > 0 && byte !== needle[first + matched * direction]) matched = fallback[matched];
    return byte === needle[first + matched * direction] ? matched + 1 : 0;
  };
  for (let count = 1; count < size; count++) {
    fallback.push(advance(fallback[count], needle[first + count * direction]));
  }

  const { length } = haystack;
  for (let at = start + first, matched = 0; at >= 0 && at < length; at += direction) {
    matched = advance(matched, haystack[at]);
    if (matched === size) {
      const index = at + first - (size - 1);
      if (index % alignment === 0) return index;
      matched = fallback[size];
    }
  }
  return -1;
}

/**
 * Searches with Horspool's algorithm. It counts the bytes that it compares, and switches to
 * `findWithoutSkips` when the count exceeds the distance covered plus the length of the needle.
 */
function findWithSkips(
  haystack: Uint8Array,
  needle: Uint8Array,
  start: number,
  direction: Direction,
  alignment: number,
): number {
  const size = needle.length;
  const last = haystack.length - size;
  const lead = direction > 0 ? size - 2 : 0;
  const longest = Math.min(size - 1, MAX_SKIP);
  /**
   * Maps a pair's hash to the distance that the needle can move. 0 means that it may match here.
   */
  const skips = (skipTable ??= new Uint8Array(256)).fill(longest);
  for (let skip = longest - 1; skip > 0; skip--) {
    skips[pairAt(needle, lead - skip * direction)] = skip;
  }
  const leadPair = pairAt(needle, lead);
  const skipAfterTrying = skips[leadPair];
  skips[leadPair] = 0;

  const stride = longest * direction;
  let compared = 0;
  for (let at = start; at >= 0 && at <= last;) {
    const skip = skips[pairAt(haystack, at + lead)];
    // The most common case has its own branch, so that the CPU can predict it and continue without
    // waiting for the table lookup.
    if (skip === longest) {
      at += stride;
    } else if (skip > 0) {
      at += skip * direction;
    } else {
      let matched = 0;
      while (matched < size && haystack[at + matched] === needle[matched]) matched++;
      if (matched === size && at % alignment === 0) return at;
      compared += matched;
      if (compared > size + (at - start) * direction) {
        return findWithoutSkips(haystack, needle, at, direction, alignment);
      }
      at += skipAfterTrying * direction;
    }
  }
  return -1;
}

export function findByte(
  haystack: Uint8Array,
  byte: number,
  start: number,
  direction: Direction,
): number {
  return direction > 0
    ? Uint8Array.prototype.indexOf.call(haystack, byte, start)
    : Uint8Array.prototype.lastIndexOf.call(haystack, byte, start);
}

/**
 * Returns the index of the first match found when searching from `start` in `direction`, or -1. The
 * needle must not be empty, and must fit in the haystack at `start`.
 *
 * @param alignment 2 to accept only matches at even indexes, as UTF-16 requires, and otherwise 1.
 *   `start` must be a multiple of it.
 */
export function findBytes(
  haystack: Uint8Array,
  needle: Uint8Array,
  start: number,
  direction: Direction,
  alignment: number,
): number {
  const distance = direction > 0 ? haystack.length - needle.length - start : start;
  if (distance < MIN_SKIPPING_DISTANCE) {
    const places = alignment === 1 ? distance + 1 : (distance >> 1) + 1;
    return findNearby(haystack, needle, start, direction * alignment, places);
  }
  const found = alignment === 1 ? native.findBytes(haystack, needle, start, direction) : undefined;
  if (found !== undefined) return found;
  if (needle.length === 1) return findByte(haystack, needle[0], start, direction);
  return findWithSkips(haystack, needle, start, direction, alignment);
}
