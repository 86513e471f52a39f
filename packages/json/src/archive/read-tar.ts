import { bufferToString } from "@isobase/buffer";
import { Pacer } from "@isobase/io/internal";
import type { AbortSignalLike } from "@isobase/core";
import { type Content, ReadAhead, type Sliceable } from "./read-ahead";
import { invalidArchive } from "./invalid-archive";
import {
  BLOCK_SIZE,
  hasTarMagic,
  paddingAfter,
  PAX_TYPE,
  SPARSE_MAP_CONTINUES,
  type ReadHeader,
  readHeader,
  SPARSE_TYPE,
} from "./tar-header";

/** The fields of a pax header, which override those in the header of the next entry. */
interface Overrides {
  path?: string | undefined;
  linkpath?: string | undefined;
  size?: string | undefined;
  isSparse?: boolean;
}

const MAX_PAX_BYTES = 65_536;

function isZero(block: Uint8Array): boolean {
  return block.every((byte) => byte === 0);
}

function checkIsTar(start: Uint8Array): void {
  if (start[0] === 0x1f && start[1] === 0x8b)
    throw invalidArchive("it is compressed with gzip; decompress it first");
  if (hasTarMagic(start)) return;
  throw invalidArchive(
    start.length < BLOCK_SIZE ? "it is truncated, or not a tar file" : "it is not a tar file",
  );
}

function checkReaches({ size }: Sliceable, end: number): void {
  if (end <= size) return;
  // Before Node 26.14, `fs.openAsBlob` reports a file's size modulo 4 GiB, so a large archive looks
  // truncated. See tooling/checks/fixtures/too-large-for-blobs.js.
  const hint = end >= 2 ** 32 ? " (on Node, open a large archive with openFile)" : "";
  throw invalidArchive(`it is truncated: it has ${size} bytes, and needs at least ${end}${hint}`);
}

async function readPax(content: Content): Promise<Overrides> {
  if (content.size > MAX_PAX_BYTES)
    throw invalidArchive(`a pax header has over ${MAX_PAX_BYTES} bytes`);
  const records = bufferToString(await content.read(), "latin1");
  const valueOf = (key: string): string | undefined =>
    new RegExp(`^\\d+ ${key}=(.+)$`, "m").exec(records)?.[1];
  return {
    // For a sparse entry, `path` is only a placeholder, and the real name is in `GNU.sparse.name`.
    path: valueOf("GNU.sparse.name") ?? valueOf("path"),
    linkpath: valueOf("linkpath"),
    size: /^\d+ size=(\d+)$/m.exec(records)?.[1],
    isSparse: /^\d+ GNU\.sparse\./m.test(records),
  };
}

/** Removes the `./` that `tar -C folder .` puts before each name. */
function withoutDots(name: string): string {
  return name.startsWith("./") ? name.replace(/^(\.\/)+/, "") : name;
}

function overridden(header: ReadHeader, { path, linkpath, size, isSparse }: Overrides): ReadHeader {
  return {
    name: withoutDots(path ?? header.name),
    size: Number(size ?? header.size),
    type: isSparse ? SPARSE_TYPE : header.type,
    link: withoutDots(linkpath ?? header.link),
  };
}

/** Calls `onEntry` for each entry of a tar archive. The content of large entries is not read. */
export async function readTar(
  archive: Sliceable,
  signal: AbortSignalLike | undefined,
  onEntry: (header: ReadHeader, content: Content) => void,
): Promise<void> {
  const reader = new ReadAhead(archive, signal);
  const pacer = new Pacer(signal);
  const corrupt = (at: number): Error => invalidArchive(`the tar header at byte ${at} is corrupt`);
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

    at += BLOCK_SIZE;
    let mapContinues = header.type === SPARSE_TYPE && block[SPARSE_MAP_CONTINUES.inHeader] > 0;
    for (; mapContinues; at += BLOCK_SIZE)
      mapContinues = (await readBlock(at))[SPARSE_MAP_CONTINUES.inMap] > 0;

    const entry = overridden(header, overrides);
    checkReaches(archive, at + entry.size);
    const content = reader.content(at, entry.size);
    overrides = header.type === PAX_TYPE ? await readPax(content) : {};
    if (header.type !== PAX_TYPE) onEntry(entry, content);

    at += entry.size + paddingAfter(entry.size);
    if (pacer.isTurnDue(BLOCK_SIZE)) await pacer.turn();
  }
  if (!isZero(await readBlock(at + BLOCK_SIZE))) throw corrupt(at);
}
