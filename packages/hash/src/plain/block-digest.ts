// What SHA-1 and SHA-256 have in common: the message is padded, and cut into blocks of 16 big-endian
// words. See sections 5.1.1 and 5.2.1 of FIPS 180-4.

import type { SyncDigest } from "../types";

const BLOCK_BYTES = 64;
const BLOCK_WORDS = 16;
/** The last block ends with the message's length in bits, as a 64-bit integer. */
const LENGTH_BYTES = 8;
const END_MARK = 0x80;

/** One running hash. All its arithmetic is on signed 32-bit integers, which engines keep unboxed. */
export interface BlockHash {
  /** The digest so far. */
  state: Int32Array;
  /** The message schedule, whose first 16 words are the block to compress. */
  words: Int32Array;
  /** Fills in the rest of `words`, and mixes them into `state`. */
  compress(state: Int32Array, words: Int32Array): void;
}

function writeWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word >>> 24;
  bytes[at + 1] = word >>> 16;
  bytes[at + 2] = word >>> 8;
  bytes[at + 3] = word;
}

function addBlock(hash: BlockHash, bytes: Uint8Array, start: number): void {
  const { state, words } = hash;
  for (let index = 0, at = start; index < BLOCK_WORDS; index++, at += 4) {
    words[index] = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  }
  hash.compress(state, words);
}

export function startBlockDigest(hash: BlockHash): SyncDigest {
  const partialBlock = new Uint8Array(BLOCK_BYTES);
  let filled = 0;
  let messageBytes = 0;

  function addByte(byte: number): void {
    partialBlock[filled++] = byte;
    if (filled < BLOCK_BYTES) return;
    addBlock(hash, partialBlock, 0);
    filled = 0;
  }

  function update(bytes: Uint8Array): void {
    const { length } = bytes;
    let at = 0;
    while (filled > 0 && at < length) addByte(bytes[at++]);
    for (; at + BLOCK_BYTES <= length; at += BLOCK_BYTES) addBlock(hash, bytes, at);
    while (at < length) addByte(bytes[at++]);
    messageBytes += length;
  }

  function digest(): Uint8Array {
    const bits = messageBytes * 8;
    addByte(END_MARK);
    while (filled !== BLOCK_BYTES - LENGTH_BYTES) addByte(0);
    writeWord(partialBlock, filled, Math.floor(bits / 2 ** 32));
    writeWord(partialBlock, filled + 4, bits % 2 ** 32);
    addBlock(hash, partialBlock, 0);

    const result = new Uint8Array(hash.state.byteLength);
    hash.state.forEach((word, index) => writeWord(result, index * 4, word));
    return result;
  }

  return { update, digest };
}
