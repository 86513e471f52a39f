import { createHash } from "node:crypto";
import { createWriteStream, openAsBlob } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { pack, unpack } from "@isobase/json";

const FILE_BYTES = 1_500_000_000;
const CHUNK_BYTES = 1_000_000;

function* content(): Generator<Uint8Array> {
  for (let index = 0; index < FILE_BYTES / CHUNK_BYTES; index++)
    yield Buffer.alloc(CHUNK_BYTES, `${index},`);
}

/** Writes the chunks to a file, and gives their digest. */
async function save(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  path: string,
): Promise<string> {
  const hash = createHash("sha1");
  async function* hashed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  await pipeline(hashed(), createWriteStream(path));
  return hash.digest("hex");
}

/** Takes 1.5 GB from disk into an archive file and back out, and gives the time that took. */
export async function archiveRoundTrip(): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), "isobase-archive-"));
  const [source, archive, copy] = ["source", "archive.tar", "copy"].map((name) =>
    join(folder, name),
  );
  try {
    const digest = await save(content(), source);
    const start = performance.now();
    await save(pack({ video: await openAsBlob(source) }).stream(), archive);
    await rm(source);
    const { video } = (await unpack(await openAsBlob(archive))) as { video: Blob };
    if ((await save(video.stream(), copy)) !== digest)
      throw new Error("The copy differs from the source");
    return performance.now() - start;
  } finally {
    await rm(folder, { recursive: true });
  }
}
