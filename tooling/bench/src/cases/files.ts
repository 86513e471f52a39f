import { createHash } from "node:crypto";
import { createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { hashFile } from "@isobase/hash";
import { saveFile } from "@isobase/io";
import { type Case, OURS } from "../case";
import { randomBytes } from "../inputs";

/** As a file or a socket gives them. */
const CHUNK_BYTES = 65_536;
const CHUNKS = Math.round(500e6 / CHUNK_BYTES);

function largeStream(chunk: Uint8Array): Readable {
  let left = CHUNKS;
  return new Readable({
    read() {
      this.push(left-- > 0 ? chunk : null);
    },
  });
}

const save: Case = {
  name: "save a stream of 500 MB",
  comparisons: [{ target: "saveStream", peers: ["pipeline"] }],
  rounds: 3,
  prepare() {
    const chunk = randomBytes(CHUNK_BYTES);
    const folder = mkdtempSync(join(tmpdir(), "isobase-bench-"));
    process.once("exit", () => rmSync(folder, { recursive: true }));
    const savedBy = (write: (path: string) => Promise<void>) => async (): Promise<number> => {
      const path = join(folder, "file");
      await write(path);
      const { size } = statSync(path);
      rmSync(path);
      return size;
    };
    return {
      [OURS]: savedBy((path) => saveFile(path, largeStream(chunk))),
      pipeline: savedBy((path) =>
        pipeline(largeStream(chunk), createWriteStream(path, { flush: true })),
      ),
    };
  },
};

const hash: Case = {
  name: "hash a stream of 500 MB",
  comparisons: [{ target: "hashStream", peers: ["createHash"] }],
  rounds: 3,
  prepare() {
    const chunk = randomBytes(CHUNK_BYTES);
    return {
      [OURS]: () => hashFile(largeStream(chunk), "SHA-256"),
      async createHash() {
        const running = createHash("sha256");
        for await (const each of largeStream(chunk)) running.update(each as Buffer);
        return running.digest("hex");
      },
    };
  },
};

export const fileCases: Case[] = [save, hash];
