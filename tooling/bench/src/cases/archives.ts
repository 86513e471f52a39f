import { IsoBuffer } from "@isobase/buffer";
import { pack, packStream, unpack } from "@isobase/json";
import tar from "tar-stream";
import { type Case, OURS } from "../case";

const COUNT = 20_000;
const ENTRY_BYTES = 100;
const PEER = "tar-stream";
const TENTH = "a tenth as many";

const smallArrays = (count: number): Uint8Array[] =>
  Array.from({ length: count }, (_, index) => new Uint8Array(ENTRY_BYTES).fill(index));

async function lengthOf(chunks: AsyncIterable<unknown>): Promise<number> {
  let length = 0;
  for await (const chunk of chunks) length += (chunk as Uint8Array).length;
  return length;
}

/** The peer, read by events, which is its fastest way. It leaves the manifest unparsed. */
async function extract(archive: Blob): Promise<Uint8Array[]> {
  const entries: Uint8Array[] = [];
  const extractor = tar.extract().on("entry", (_header, content, next) => {
    const parts: Uint8Array[] = [];
    content.on("data", (part: Uint8Array) => parts.push(part));
    content.on("end", () => {
      entries.push(parts.length === 1 ? parts[0] : IsoBuffer.concat(parts));
      next();
    });
  });
  const finished = new Promise((resolve) => extractor.on("finish", resolve));
  for await (const chunk of archive.stream()) extractor.write(chunk);
  extractor.end();
  await finished;
  return entries.slice(1);
}

/** The peer is given the manifest, which ours has to make. */
function packWithPeer(manifest: Uint8Array, arrays: Uint8Array[]): Promise<number> {
  const packer = tar.pack();
  packer.entry({ name: "manifest.json" }, manifest as Buffer);
  arrays.forEach((bytes, index) => packer.entry({ name: `binaries/${index}` }, bytes as Buffer));
  packer.finalize();
  let length = 0;
  packer.on("data", (chunk: Uint8Array) => (length += chunk.length));
  return new Promise((resolve) => packer.on("end", () => resolve(length)));
}

async function manifestOf(archive: Blob): Promise<Uint8Array> {
  const size = parseInt(await archive.slice(124, 135).text(), 8);
  return new Uint8Array(await archive.slice(512, 512 + size).arrayBuffer());
}

export function archiveCases(): Case[] {
  const growth = { target: "archiveGrowth" as const, peers: [TENTH] };
  return [
    {
      name: "small entries, unpack",
      comparisons: [{ target: "unpack", peers: [PEER] }, growth],
      interpret: (arrays, name) => (arrays as unknown[]).length * (name === TENTH ? 10 : 1),
      prepare() {
        const [archive, tenth] = [COUNT, COUNT / 10].map((count) => pack(smallArrays(count)));
        return {
          [OURS]: () => unpack(archive),
          [PEER]: () => extract(archive),
          [TENTH]: () => unpack(tenth),
        };
      },
    },
    {
      name: "small entries, packStream",
      comparisons: [{ target: "packStream", peers: [PEER] }, growth],
      // In millions of bytes, since the manifest of a tenth has shorter numbers.
      interpret: (length, name) =>
        Math.round(((length as number) * (name === TENTH ? 10 : 1)) / 1e6),
      async prepare() {
        const [arrays, tenth] = [COUNT, COUNT / 10].map(smallArrays);
        const manifest = await manifestOf(pack(arrays));
        return {
          [OURS]: () => lengthOf(packStream(arrays)),
          [PEER]: () => packWithPeer(manifest, arrays),
          [TENTH]: () => lengthOf(packStream(tenth)),
        };
      },
    },
  ];
}
