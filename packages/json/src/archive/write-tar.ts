import { type Bytes, encodeUtf8, isUint8Array } from "@isobase/buffer";
import type { BlobLike } from "@isobase/io/internal";
import { BLOCK_SIZE, END_SIZE, FILE_TYPE, paddingAfter, PAX_TYPE, writeHeader } from "./tar-header";

/** A file to write into the archive. Its size is known before its content is read. */
export interface PlannedEntry {
  name: string;
  size: number;
  content: Uint8Array | BlobLike;
}

/** The largest size that fits the header's eleven octal digits: one byte less than 8 GiB. */
const MAX_HEADER_SIZE = 8 ** 11 - 1;
/**
 * A larger file needs three blocks: a pax header, a pax record with the size, and its own header.
 */
const BLOCKS_WITH_PAX_HEADER = 3;

/**
 * Byte arrays up to this size are copied, with their headers, into one batch with their neighbours.
 */
const MAX_SMALL_BYTES = 32_768;
/** A batch ends when it has reached this size. */
const MAX_BATCH_BYTES = 262_144;

function headerSize(size: number): number {
  return (size <= MAX_HEADER_SIZE ? 1 : BLOCKS_WITH_PAX_HEADER) * BLOCK_SIZE;
}

function sizeInTar({ size }: PlannedEntry): number {
  return headerSize(size) + size + paddingAfter(size);
}

/** Returns the size in bytes of the tar file that holds these entries. */
export function tarSize(entries: PlannedEntry[]): number {
  return entries.reduce((total, entry) => total + sizeInTar(entry), END_SIZE);
}

/** Returns the header blocks that come before a file's content. */
export function headerBlocks(name: string, size: number): Bytes {
  const blocks = new Uint8Array(headerSize(size));
  if (size <= MAX_HEADER_SIZE) {
    writeHeader(blocks, { name, size, type: FILE_TYPE });
    return blocks;
  }
  // A pax record starts with its own length in bytes, which has two digits for every possible size.
  const rest = ` size=${size}\n`;
  const record = encodeUtf8(`${rest.length + 2}${rest}`);
  writeHeader(blocks, { name: `pax/${name}`, size: record.length, type: PAX_TYPE });
  blocks.set(record, BLOCK_SIZE);
  writeHeader(blocks.subarray(2 * BLOCK_SIZE), { name, size: 0, type: FILE_TYPE });
  return blocks;
}

/**
 * Whether an entry can go into a batch. A byte array whose size has changed since it was planned
 * cannot. It is written by itself, so that the check of the archive's total size notices the
 * change.
 */
function isSmall({ size, content }: PlannedEntry): boolean {
  return size <= MAX_SMALL_BYTES && isUint8Array(content) && content.length === size;
}

/**
 * Writes the small entries from index `start` into one batch. Returns it, and how many entries fit.
 */
function batchFrom(entries: PlannedEntry[], start: number): { bytes: Bytes; count: number } {
  let end = start;
  let length = 0;
  while (end < entries.length && isSmall(entries[end]) && length < MAX_BATCH_BYTES) {
    length += sizeInTar(entries[end++]);
  }
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const entry of entries.slice(start, end)) {
    writeHeader(bytes.subarray(at), { name: entry.name, size: entry.size, type: FILE_TYPE });
    bytes.set(entry.content as Uint8Array, at + BLOCK_SIZE);
    at += sizeInTar(entry);
  }
  return { bytes, count: end - start };
}

/**
 * Yields the parts of a tar file in order. A part is either finished bytes, such as a header or a
 * batch, or an entry whose content the caller must write at that position.
 */
export function* tarParts(entries: PlannedEntry[]): Generator<Bytes | PlannedEntry> {
  for (let index = 0; index < entries.length;) {
    const entry = entries[index];
    if (isSmall(entry)) {
      const { bytes, count } = batchFrom(entries, index);
      yield bytes;
      index += count;
    } else {
      yield headerBlocks(entry.name, entry.size);
      yield entry;
      yield new Uint8Array(paddingAfter(entry.size));
      index++;
    }
  }
  yield new Uint8Array(END_SIZE);
}
