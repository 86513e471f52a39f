// Inputs that are long enough to reach the fast paths, which skip bytes or process 32-bit words.

import { seededRandom } from "../testing/random";
import { type BufferClass, checksum } from "./outcome";

interface Pair {
  bytes: Uint8Array<ArrayBuffer>;
  /** A copy of part or all of `bytes`, sometimes with one byte changed. */
  other: Uint8Array<ArrayBuffer>;
  from: number | undefined;
}

export interface PlainFunctions {
  concatBytes(parts: Uint8Array[]): Uint8Array;
  equalBytes(a: Uint8Array, b: Uint8Array): boolean;
  compareBytes(a: Uint8Array, b: Uint8Array): number;
  indexOfBytes(bytes: Uint8Array, needle: Uint8Array, from?: number): number;
  lastIndexOfBytes(bytes: Uint8Array, needle: Uint8Array, from?: number): number;
}

const PAIRS = 3000;

function pairFor(seed: number): Pair {
  const random = seededRandom(seed);
  const pick = <T>(...choices: T[]): T => choices[random(choices.length)];
  const kinds = pick(1, 2, 3, 26, 256);
  const period = pick(2, 7, Infinity);

  const offset = pick(0, 0, 1, 2, 4);
  const length = pick(random(64), random(1500), 8 * random(200));
  const bytes = new Uint8Array(offset + length + 3).subarray(offset, offset + length);
  for (let at = 0; at < length; at++) {
    bytes[at] = at < period || random(300) === 0 ? random(kinds) : bytes[at - period];
  }

  const size = Math.min(pick(random(4), random(50), random(600), length), length);
  const start = random(length - size + 1);
  const other = bytes.slice(start, start + size);
  if (random(3) === 0) other[random(size)] ^= pick(1, 0x20, 0x80);

  const near = start + random(3) - 1;
  const odd = pick(NaN, 2.5, -0.5, Infinity, -Infinity, length + 1, -length - 1);
  return {
    bytes,
    other,
    from: pick(undefined, undefined, near, near - length, random(length), odd),
  };
}

function resultsOf(compute: (pair: Pair) => unknown[]): string[] {
  return Array.from({ length: PAIRS }, (_, seed) => `${seed}: ${compute(pairFor(seed)).join()}`);
}

export function plainResults(plain: PlainFunctions): string[] {
  return resultsOf(({ bytes, other, from }) => [
    checksum(plain.concatBytes([bytes, other, bytes])),
    plain.equalBytes(bytes, other),
    plain.compareBytes(bytes, other),
    plain.indexOfBytes(bytes, other, from),
    plain.lastIndexOfBytes(bytes, other, from),
  ]);
}

export function methodResults(type: BufferClass): string[] {
  return resultsOf(({ bytes, other, from }) => {
    const first = (length: number): Buffer =>
      type.from(bytes.buffer, bytes.byteOffset, length) as Buffer;
    const units = (size: number): Buffer => first(bytes.length - (bytes.length % size));
    const afterwards = (_: unknown): number => checksum(new Uint8Array(bytes.buffer));
    const text = String.fromCharCode(...other);
    // Node 24 can loop forever in a UTF-16 search unless every length and offset is even.
    const wide = other.slice(other.length % 2);
    const even = from === undefined || !Number.isFinite(from) ? from : from & ~1;
    const aligned = type.from(bytes.slice().buffer, 0, units(2).length) as Buffer;
    return [
      aligned.indexOf(wide, even, "utf16le"),
      aligned.lastIndexOf(wide, even, "utf16le"),
      units(1).indexOf(text, from, "latin1"),
      afterwards(units(2).swap16()),
      afterwards(units(4).swap32()),
      afterwards(units(8).swap64()),
      afterwards(units(1).write(text, Math.min(bytes.length, 5), "latin1")),
      afterwards(units(1).fill(text, 0, bytes.length >> 1, "latin1")),
      afterwards(units(1).fill(300, other.length >> 1)),
    ];
  });
}
