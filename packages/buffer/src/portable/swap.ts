import { codedError } from "../errors";

/** From this length on, swapping whole words repays making a DataView. */
const MIN_WORDWISE_LENGTH = 256;

/** The bytes as words if they are many, after a check that they divide into units of `size`. */
function wordsOf(bytes: Uint8Array, size: number): DataView | undefined {
  const { length } = bytes;
  if (length % size > 0) {
    const message = `Cannot swap bytes: length ${length} is not a multiple of ${size}`;
    throw codedError(RangeError, "INVALID_BUFFER_SIZE", message);
  }
  return length < MIN_WORDWISE_LENGTH ? undefined : new DataView(bytes.buffer, bytes.byteOffset);
}

function exchange(bytes: Uint8Array, low: number, high: number): void {
  const byte = bytes[low];
  bytes[low] = bytes[high];
  bytes[high] = byte;
}

// A loop for each size, because engines keep one that serves all three from being twice as fast.
export const swapMethods = {
  swap16(this: Uint8Array): Uint8Array {
    const words = wordsOf(this, 2);
    for (let at = 0, { length } = this; at < length; at += 2) {
      if (words) words.setInt16(at, words.getInt16(at, true));
      else exchange(this, at, at + 1);
    }
    return this;
  },

  swap32(this: Uint8Array): Uint8Array {
    const words = wordsOf(this, 4);
    for (let at = 0, { length } = this; at < length; at += 4) {
      if (words) {
        words.setInt32(at, words.getInt32(at, true));
      } else {
        exchange(this, at, at + 3);
        exchange(this, at + 1, at + 2);
      }
    }
    return this;
  },

  swap64(this: Uint8Array): Uint8Array {
    const words = wordsOf(this, 8);
    for (let at = 0, { length } = this; at < length; at += 8) {
      if (words) {
        const first = words.getInt32(at, true);
        words.setInt32(at, words.getInt32(at + 4, true));
        words.setInt32(at + 4, first);
      } else {
        exchange(this, at, at + 7);
        exchange(this, at + 1, at + 6);
        exchange(this, at + 2, at + 5);
        exchange(this, at + 3, at + 4);
      }
    }
    return this;
  },
};
