// Reads and writes POSIX tar headers, as far as archives need them. A tar library is not used
// because those read streams or whole buffers, and `unpack` must return unread slices of a Blob.

import type { Bytes } from "@isobase/buffer";

export const BLOCK_SIZE = 512;
/** Two blocks of zeros end an archive. */
export const END_SIZE = 2 * BLOCK_SIZE;

export const FILE_TYPE = "0";
export const HARD_LINK_TYPE = "1";
export const SYMBOLIC_LINK_TYPE = "2";
export const SPARSE_TYPE = "S";
export const PAX_TYPE = "x";

export interface Header {
  name: string;
  size: number;
  type: string;
}

export interface ReadHeader extends Header {
  /** For a link, the name of the entry that it points to. */
  link: string;
}

type Field = readonly [start: number, end: number];
const NAME: Field = [0, 100];
const MODE: Field = [100, 108];
const OWNER: Field = [108, 116];
const GROUP: Field = [116, 124];
const SIZE: Field = [124, 136];
const MODIFIED: Field = [136, 148];
const CHECKSUM: Field = [148, 156];
const TYPE: Field = [156, 157];
const LINK: Field = [157, 257];
const MAGIC: Field = [257, 265];
const PREFIX: Field = [345, 500];

/**
 * In GNU's format, a sparse entry's header can be followed by blocks that continue its map of data
 * regions. These are the offsets of the flag that says that another such block follows.
 */
export const SPARSE_MAP_CONTINUES = { inHeader: 482, inMap: 504 };

/**
 * In GNU's format, this first byte marks a number in base 256, used when octal digits do not fit.
 */
const BASE_256 = 0x80;

/** 2000-01-01. With a fixed date, equal values produce identical archives. */
const MODIFIED_SECONDS = 946_684_800;

const SPACE = 0x20;
const ZERO = 0x30;

export function paddingAfter(size: number): number {
  return (BLOCK_SIZE - (size % BLOCK_SIZE)) % BLOCK_SIZE;
}

/** Sums the header's bytes. The format says to count the checksum field itself as spaces. */
function checksumOf(block: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < BLOCK_SIZE; at++) sum += block[at];
  for (let at = CHECKSUM[0]; at < CHECKSUM[1]; at++) sum += SPACE - block[at];
  return sum;
}

function putAscii(block: Uint8Array, [start]: Field, text: string): void {
  for (let index = 0; index < text.length; index++) block[start + index] = text.charCodeAt(index);
}

function putNumber(block: Uint8Array, field: Field, value: number): void {
  putAscii(block, field, value.toString(8).padStart(field[1] - field[0] - 1, "0"));
}

function textIn(block: Uint8Array, [start, end]: Field): string {
  let text = "";
  for (let at = start; at < end && block[at] > 0; at++) text += String.fromCharCode(block[at]);
  return text;
}

/**
 * Reads an octal number that may have spaces around it. Returns NaN if the field has anything else.
 */
function numberIn(block: Uint8Array, field: Field): number {
  let [at] = field;
  const [, end] = field;
  while (at < end && block[at] === SPACE) at++;
  let value = NaN;
  for (; at < end && block[at] >= ZERO && block[at] < ZERO + 8; at++) {
    value = (value || 0) * 8 + block[at] - ZERO;
  }
  while (at < end && block[at] === SPACE) at++;
  return at === end || block[at] === 0 ? value : NaN;
}

function sizeIn(block: Uint8Array): number {
  const [start, end] = SIZE;
  if (block[start] !== BASE_256) return numberIn(block, SIZE);
  let size = 0;
  for (let at = start + 1; at < end; at++) size = size * 256 + block[at];
  return size;
}

/**
 * Writes a header into `block`, which must be all zeros. `name` must be ASCII, at most 100 bytes.
 */
export function writeHeader(block: Bytes, { name, size, type }: Header): void {
  putAscii(block, NAME, name);
  putNumber(block, MODE, 0o644);
  putNumber(block, OWNER, 0);
  putNumber(block, GROUP, 0);
  putNumber(block, SIZE, size);
  putNumber(block, MODIFIED, MODIFIED_SECONDS);
  putAscii(block, TYPE, type);
  putAscii(block, MAGIC, "ustar\x0000");
  putNumber(block, CHECKSUM, checksumOf(block));
}

export function hasTarMagic(block: Uint8Array): boolean {
  return textIn(block, MAGIC).startsWith("ustar");
}

/** Parses a header block. Returns `undefined` if it is corrupt. */
export function readHeader(block: Uint8Array): ReadHeader | undefined {
  const size = sizeIn(block);
  const isValid =
    hasTarMagic(block) && size >= 0 && numberIn(block, CHECKSUM) === checksumOf(block);
  if (!isValid) return undefined;
  // Only POSIX headers have a name prefix. GNU's format, whose magic is "ustar" followed by spaces,
  // stores other data in that field.
  const prefix = textIn(block, MAGIC) === "ustar" ? textIn(block, PREFIX) : "";
  const name = (prefix && `${prefix}/`) + textIn(block, NAME);
  return { name, size, type: textIn(block, TYPE) || FILE_TYPE, link: textIn(block, LINK) };
}
