import { type Bytes, encodeUtf8, isUint8Array } from "@isobase/buffer";
import type { BlobLike } from "@isobase/io/internal";
import { BLOCK_SIZE, END_SIZE, FILE_TYPE, paddingAfter, PAX_TYPE, writeHeader } from "./tar-header";

/** A file to be written, before any of its content is read. */
export interface PlannedEntry {
  name: string;
  size: number;
  content: Uint8Array | BlobLike;
}

/** Eleven octal digits: one byte under 8 GiB. */
const MAX_HEADER_SIZE = 8 ** 11 - 1;
/** The pax header, its record and the file's own header. */
const BLOCKS_WITH_PAX_HEADER = 3;

/** Byte arrays up to this size are copied in among their neighbours. */
const MAX_SMALL_BYTES = 32_768;
/** How much of the archive such neighbours fill together, at most. */
const MAX_BATCH_BYTES = 262_144;

function headerSize(size: number): number {
  return (size <= MAX_HEADER_SIZE ? 1 : BLOCKS_WITH_PAX_HEADER) * BLOCK_SIZE;
}

function sizeInTar({ size }: PlannedEntry): number {
  return headerSize(size) + size + paddingAfter(size);
}

/** The size of the tar file that holds these entries. */
export function tarSize(entries: PlannedEntry[]): number {
  return entries.reduce((total, entry) => total + sizeInTar(entry), END_SIZE);
}

/** The blocks that come before a file's content. */
export function headerBlocks(name: string, size: number): Bytes {
  const blocks = new Uint8Array(headerSize(size));
  if (size <= MAX_HEADER_SIZE) {
    writeHeader(blocks, { name, size, type: FILE_TYPE });
    return blocks;
  }
  // A record starts with its own length, which has two digits for any size.
  const rest = ` size=${size}\n`;
  const record = encodeUtf8(`${rest.length + 2}${rest}`);
  writeHeader(blocks, { name: `pax/${name}`, size: record.length, type: PAX_TYPE });
  blocks.set(record, BLOCK_SIZE);
  writeHeader(blocks.subarray(2 * BLOCK_SIZE), { name, size: 0, type: FILE_TYPE });
  return blocks;
}

/** A byte array that has changed its size is not small, and so goes where that is noticed. */
function isSmall({ size, content }: PlannedEntry): boolean {
  return size <= MAX_SMALL_BYTES && isUint8Array(content) && content.length === size;
}

/** The small entries from `start` on that fit in one batch, as they stand in the archive. */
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

/** A tar file in order: bytes made for it, and entries whose own content stands in that place. */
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
