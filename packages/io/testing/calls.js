import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hashFile } from "@isobase/hash";
import { saveFile } from "@isobase/io";
import { readJsonLines } from "@isobase/json";
import { collect } from "#testing/chunks";
import { folderForTest } from "#testing/folder";

export const sha1 = (content) => createHash("sha1").update(content).digest("hex");

/** 100 chunks of 5,000 bytes, each of which is one line of JSON. */
export const CHUNKS = Array.from({ length: 100 }, (_, row) => `"${String(row).padEnd(4997)}"\n`);
export const DIGEST = sha1(CHUNKS.join(""));

/** The functions that read a stream. Each resolves to the SHA-1 of what it has read. */
export const calls = {
  async saveFile(stream) {
    const path = join(folderForTest(), "file");
    await saveFile(path, stream);
    return sha1(readFileSync(path));
  },
  hashFile: (stream) => hashFile(stream),
  async readJsonLines(stream) {
    const rows = await collect(readJsonLines(stream));
    return sha1(rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
  },
};
