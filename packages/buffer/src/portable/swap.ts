import { codedError } from "../validation/errors";

/** From this length on, swapping 32-bit words saves more than creating an Int32Array view costs. */
const MIN_WORDWISE_LENGTH = 256;

function throwInvalidLength(length: number, size: number): never {
  const message = `Cannot swap bytes: length ${length} is not a multiple of ${size}`;
  throw codedError(RangeError, "INVALID_BUFFER_SIZE", message);
}

function wordsOf(bytes: Uint8Array): Int32Array | undefined {
  const { byteOffset, length } = bytes;
  const isAligned = byteOffset % 4 === 0 && length % 4 === 0;
  return isAligned ? new Int32Array(bytes.buffer, byteOffset, length / 4) : undefined;
}

function swapPairs(words: Int32Array): void {
  for (let at = 0, { length } = words; at < length; at++) {
    const word = words[at];
    words[at] = ((word & 0xff00ff) << 8) | ((word >> 8) & 0xff00ff);
  }
}

function reverseWords(words: Int32Array): void {
  for (let at = 0, { length } = words; at < length; at++) {
    const word = words[at];
    words[at] = (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
  }
}

function reverseDoubleWords(words: Int32Array): void {
  for (let at = 0, { length } = words; at < length; at += 2) {
    const a = words[at];
    const b = words[at + 1];
    words[at] = (b << 24) | ((b & 0xff00) << 8) | ((b >> 8) & 0xff00) | (b >>> 24);
    words[at + 1] = (a << 24) | ((a & 0xff00) << 8) | ((a >> 8) & 0xff00) | (a >>> 24);
  }
}

function exchange(bytes: Uint8Array, low: number, high: number): void {
  const byte = bytes[low];
  bytes[low] = bytes[high];
  bytes[high] = byte;
}

// Each size has its own loop, and the loops over words call no helper function. With shared code,
// Firefox takes several times as long.
export const swapMethods = {
  swap16(this: Uint8Array): Uint8Array {
    const { length } = this;
    if (length % 2 !== 0) throwInvalidLength(length, 2);
    const words = length >= MIN_WORDWISE_LENGTH && wordsOf(this);
    if (words) swapPairs(words);
    else for (let at = 0; at < length; at += 2) exchange(this, at, at + 1);
    return this;
  },

  swap32(this: Uint8Array): Uint8Array {
    const { length } = this;
    if (length % 4 !== 0) throwInvalidLength(length, 4);
    const words = length >= MIN_WORDWISE_LENGTH && wordsOf(this);
    if (words) {
      reverseWords(words);
      return this;
    }
    for (let at = 0; at < length; at += 4) {
      exchange(this, at, at + 3);
      exchange(this, at + 1, at + 2);
    }
    return this;
  },

  swap64(this: Uint8Array): Uint8Array {
    const { length } = this;
    if (length % 8 !== 0) throwInvalidLength(length, 8);
    const words = length >= MIN_WORDWISE_LENGTH && wordsOf(this);
    if (words) {
      reverseDoubleWords(words);
      return this;
    }
    for (let at = 0; at < length; at += 8) {
      exchange(this, at, at + 7);
      exchange(this, at + 1, at + 6);
      exchange(this, at + 2, at + 5);
      exchange(this, at + 3, at + 4);
    }
    return this;
  },
};
