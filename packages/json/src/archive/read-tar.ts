import { bufferToString } from "@isobase/buffer";
import { Pacer } from "@isobase/io/internal";
import type { AbortSignalLike } from "@isobase/core";
import { type Content, ReadAhead, type Sliceable } from "./read-ahead";
import { refusal } from "./refusal";
import {
  BLOCK_SIZE,
  FILE_TYPE,
  hasTarMagic,
  paddingAfter,
  PAX_TYPE,
  readHeader,
} from "./tar-header";

/** What a pax header says of the entry after it. */
interface Overrides {
  path?: string | undefined;
  size?: string | undefined;
}

const MAX_PAX_BYTES = 65_536;

function isZero(block: Uint8Array): boolean {
  return block.every((byte) => byte === 0);
}

function checkIsTar(start: Uint8Array): void {
  if (start[0] === 0x1f && start[1] === 0x8b)
    throw refusal("it is compressed with gzip; decompress it first");
  if (hasTarMagic(start)) return;
  throw refusal(
    start.length < BLOCK_SIZE ? "it is truncated, or not a tar file" : "it is not a tar file",
  );
}

function checkReaches({ size }: Sliceable, end: number): void {
  if (end <= size) return;
  // `fs.openAsBlob` gives the size of a large file modulo 4 GiB.
  const hint = end >= 2 ** 32 ? " (on Node, open a large archive with openFile)" : "";
  throw refusal(`it is truncated: it has ${size} bytes, and needs at least ${end}${hint}`);
}

async function readPax(content: Content): Promise<Overrides> {
  if (content.size > MAX_PAX_BYTES) throw refusal(`a pax header has over ${MAX_PAX_BYTES} bytes`);
  const records = bufferToString(await content.read(), "latin1");
  return {
    path: /^\d+ path=(.+)$/m.exec(records)?.[1],
    size: /^\d+ size=(\d+)$/m.exec(records)?.[1],
  };
}

/** Tells `onFile` of each regular file in a tar archive. The content of large ones is not read. */
export async function readTar(
  archive: Sliceable,
  signal: AbortSignalLike | undefined,
  onFile: (name: string, content: Content) => void,
): Promise<void> {
  const reader = new ReadAhead(archive, signal);
  const pacer = new Pacer(signal);
  const corrupt = (at: number): Error => refusal(`the tar header at byte ${at} is corrupt`);
  const readBlock = async (at: number): Promise<Uint8Array> => {
    checkReaches(archive, at + BLOCK_SIZE);
    return reader.peek(at, BLOCK_SIZE) ?? reader.read(at, BLOCK_SIZE);
  };

  checkIsTar(await reader.read(0, BLOCK_SIZE));
  let overrides: Overrides = {};
  let at = 0;
  for (;;) {
    const block = reader.peek(at, BLOCK_SIZE) ?? (await readBlock(at));
    const header = readHeader(block);
    if (!header && isZero(block)) break;
    if (!header) throw corrupt(at);

    const size = Number(overrides.size ?? header.size);
    checkReaches(archive, at + BLOCK_SIZE + size);
    const content = reader.content(at + BLOCK_SIZE, size);
    // `tar -C folder .` starts each name with a dot.
    const name = (overrides.path ?? header.name).replace(/^(\.\/)+/, "");
    overrides = header.type === PAX_TYPE ? await readPax(content) : {};
    if (header.type === FILE_TYPE) onFile(name, content);

    at += BLOCK_SIZE + size + paddingAfter(size);
    if (pacer.isTurnDue(BLOCK_SIZE)) await pacer.turn();
  }
  if (!isZero(await readBlock(at + BLOCK_SIZE))) throw corrupt(at);
}
