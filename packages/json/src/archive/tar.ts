// As much of POSIX tar as an archive needs: regular files with short names, and the pax `size`
// record. Tar libraries read streams or whole buffers; none hands out slices of a Blob.

import { bufferToString, type Bytes, encodeUtf8 } from "@isobase/buffer";
import { type BlobLike, readBlob } from "@isobase/buffer/internal";
import type { AbortOptions } from "@isobase/core";
import { throwIfAborted } from "@isobase/core/internal";

/** A Blob, or anything else that can be cut like one. */
export interface Sliceable extends BlobLike {
  slice(start?: number, end?: number, type?: string): Sliceable;
}

export interface Entry<Content = Sliceable> {
  name: string;
  content: Content;
}

const BLOCK_SIZE = 512;
const END_SIZE = 2 * BLOCK_SIZE;

type Field = readonly [start: number, end: number];
const NAME: Field = [0, 100];
const MODE: Field = [100, 108];
const OWNER: Field = [108, 116];
const GROUP: Field = [116, 124];
const SIZE: Field = [124, 136];
const MODIFIED: Field = [136, 148];
const CHECKSUM: Field = [148, 156];
const TYPE: Field = [156, 157];
const MAGIC: Field = [257, 265];

const FILE_TYPE = "0";
const PAX_TYPE = "x";

/** Eleven octal digits: one byte under 8 GiB. */
const MAX_HEADER_SIZE = 8 ** 11 - 1;
/** The pax header, its record and the file's own header. */
const BLOCKS_WITH_PAX_HEADER = 3;
const MAX_PAX_BYTES = 65_536;

/** 2000-01-01. A fixed date makes equal values give equal archives. */
const MODIFIED_SECONDS = 946_684_800;

export function refusal(reason: string, cause?: unknown): Error {
  return new SyntaxError(`Cannot unpack the archive: ${reason}`, { cause });
}

function paddingAfter(size: number): number {
  return (BLOCK_SIZE - (size % BLOCK_SIZE)) % BLOCK_SIZE;
}

/** The checksum's own field counts as spaces. */
function checksumOf(block: Uint8Array): number {
  return block.reduce(
    (sum, byte, at) => sum + (at >= CHECKSUM[0] && at < CHECKSUM[1] ? 0x20 : byte),
    0,
  );
}

function headerBlock(name: string, size: number, type: string): Bytes {
  const block = new Uint8Array(BLOCK_SIZE);
  const putText = ([start]: Field, text: string): void => block.set(encodeUtf8(text), start);
  const putNumber = (field: Field, value: number): void =>
    putText(field, value.toString(8).padStart(field[1] - field[0] - 1, "0"));
  putText(NAME, name);
  putNumber(MODE, 0o644);
  putNumber(OWNER, 0);
  putNumber(GROUP, 0);
  putNumber(SIZE, size);
  putNumber(MODIFIED, MODIFIED_SECONDS);
  putText(TYPE, type);
  putText(MAGIC, "ustar\x0000");
  putNumber(CHECKSUM, checksumOf(block));
  return block;
}

/** The blocks that come before a file's content. */
export function headerBlocks(name: string, size: number): Bytes[] {
  if (size <= MAX_HEADER_SIZE) return [headerBlock(name, size, FILE_TYPE)];
  // A record starts with its own length, which has two digits for any size.
  const rest = ` size=${size}\n`;
  const record = encodeUtf8(`${rest.length + 2}${rest}`);
  const padding = paddingBlock(record.length);
  return [
    headerBlock(`pax/${name}`, record.length, PAX_TYPE),
    record,
    padding,
    headerBlock(name, 0, FILE_TYPE),
  ];
}

/** What follows a file's content, up to the next block. */
export function paddingBlock(size: number): Bytes {
  return new Uint8Array(paddingAfter(size));
}

export function endBlocks(): Bytes {
  return new Uint8Array(END_SIZE);
}

/** The size of the tar file that holds files of these sizes. */
export function tarSize(files: { size: number }[]): number {
  const sizeInTar = ({ size }: { size: number }): number => {
    const headerCount = size <= MAX_HEADER_SIZE ? 1 : BLOCKS_WITH_PAX_HEADER;
    return headerCount * BLOCK_SIZE + size + paddingAfter(size);
  };
  return files.reduce((total, file) => total + sizeInTar(file), END_SIZE);
}

export function writeTar(entries: Entry<Blob>[]): Blob {
  const parts = entries.flatMap(({ name, content }) => [
    ...headerBlocks(name, content.size),
    content,
    paddingBlock(content.size),
  ]);
  return new Blob([...parts, endBlocks()], { type: "application/x-tar" });
}

function readHeader(
  block: Uint8Array,
  offset: number,
): { name: string; size: number; type: string } {
  const text = (field: Field): string =>
    bufferToString(block.subarray(...field), "latin1").split("\0")[0];
  const number = (field: Field): number =>
    parseInt(/^ *([0-7]+) *$/.exec(text(field))?.[1] ?? "", 8);
  if (
    !text(MAGIC).startsWith("ustar") ||
    number(CHECKSUM) !== checksumOf(block) ||
    !(number(SIZE) >= 0)
  ) {
    throw refusal(`the tar header at byte ${offset} is corrupt`);
  }
  return { name: text(NAME), size: number(SIZE), type: text(TYPE) || FILE_TYPE };
}

async function checkIsTar(archive: Sliceable): Promise<void> {
  const start = bufferToString(await readBlob(archive.slice(0, BLOCK_SIZE)), "latin1");
  if (start.startsWith("\x1f\x8b"))
    throw refusal("it is compressed with gzip; decompress it first");
  if (!start.startsWith("ustar", MAGIC[0])) {
    throw refusal(
      archive.size < BLOCK_SIZE ? "it is truncated, or not a tar file" : "it is not a tar file",
    );
  }
}

/** The regular files of a tar archive, as slices of it. Only headers are read. */
export async function* readTar(
  archive: Sliceable,
  { signal }: AbortOptions = {},
): AsyncGenerator<Entry, void> {
  let offset = 0;
  const take = (size: number): Sliceable => {
    throwIfAborted(signal);
    if (offset + size > archive.size) {
      const needed = offset + size;
      // `fs.openAsBlob` gives the size of a large file modulo 4 GiB.
      const hint = needed >= 2 ** 32 ? " (on Node, open a large archive with openFile)" : "";
      throw refusal(
        `it is truncated: it has ${archive.size} bytes, and needs at least ${needed}${hint}`,
      );
    }
    const content = archive.slice(offset, offset + size);
    offset += size + paddingAfter(size);
    return content;
  };
  const isZero = (block: Uint8Array): boolean => block.every((byte) => byte === 0);

  await checkIsTar(archive);
  let paxSize: string | undefined;
  for (let block; !isZero((block = await readBlob(take(BLOCK_SIZE))));) {
    const { name, size, type } = readHeader(block, offset - BLOCK_SIZE);
    const content = take(paxSize ? Number(paxSize) : size);
    paxSize = undefined;
    if (type === FILE_TYPE) {
      yield { name, content };
    } else if (type === PAX_TYPE) {
      if (size > MAX_PAX_BYTES) throw refusal(`a pax header has over ${MAX_PAX_BYTES} bytes`);
      paxSize = /^\d+ size=(\d+)$/m.exec(bufferToString(await readBlob(content), "latin1"))?.[1];
    }
  }
  if (!isZero(await readBlob(take(BLOCK_SIZE))))
    throw refusal(`the tar header at byte ${offset - END_SIZE} is corrupt`);
}
