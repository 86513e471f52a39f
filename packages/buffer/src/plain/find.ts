import * as native from "../platform/native";

export type Direction = 1 | -1;

/** With less to search, a table of skips or a native call costs more than it saves. */
const MIN_SKIPPING_DISTANCE = 48;

/** What a byte of the table holds. A longer needle skips no further, which is safe. */
const MAX_SKIP = 255;

let skipTable: Uint8Array | undefined;

/** A hash in one byte. Pairs of bytes are rare enough in any needle that most skips are the longest. */
function pairAt(bytes: Uint8Array, index: number): number {
  return (bytes[index] * 8 + bytes[index + 1]) & 0xff;
}

/** Tries each of a few places in turn. */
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

/** Knuth–Morris–Pratt, which looks at every byte, but never goes back to one. */
function findWithoutSkips(
  haystack: Uint8Array,
  needle: Uint8Array,
  start: number,
  direction: Direction,
  alignment: number,
): number {
  const size = needle.length;
  const first = direction > 0 ? 0 : size - 1;
  /** For each number of matched bytes, how many still match after the next byte does not. */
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
 * Horspool's search, by pairs of bytes. On repetitive data that would compare the same bytes over and
 * over, so it counts them, and hands over once they outnumber the places that it has passed.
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
  /** For each pair under the needle's leading end, how far it can move on. Zero is for its own. */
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
    // With a branch of its own, the processor takes the usual step without waiting for the table.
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
 * The first match in `direction` that starts at a multiple of `alignment`, from the one at `start` on,
 * in linear time. The needle is not empty, and fits at `start`.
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
