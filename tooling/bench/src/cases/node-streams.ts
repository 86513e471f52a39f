import { createHash } from "node:crypto";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { readJsonLines } from "@isobase/json";
import split2 from "split2";
import { type Case, type Job, OURS } from "../case";
import { inChunks, lineSamples } from "../inputs";
import { blobHashCase } from "./blob-hash";

/** As a file stream gives them. */
const CHUNK_BYTES = 65_536;

/** Each counts the values and keeps the last. The peers are read by events, which is their fastest way. */
function readers(open: () => Readable): Record<string, () => Promise<unknown>> {
  return {
    async [OURS]() {
      let [count, last] = [0, undefined as unknown];
      for await (last of readJsonLines(open())) count++;
      return [count, last];
    },
    async split2() {
      let [count, last] = [0, undefined as unknown];
      const values = open().pipe(split2((line): unknown => JSON.parse(line)));
      await once(
        values.on("data", (value) => ((last = value), count++)),
        "end",
      );
      return [count, last];
    },
    async readline() {
      let [count, last] = [0, undefined as unknown];
      const lines = createInterface({ input: open(), crlfDelay: Infinity });
      await once(
        lines.on("line", (line) => ((last = JSON.parse(line)), count++)),
        "close",
      );
      return [count, last];
    },
  };
}

export function nodeStreamCases({ traces }: Job): Case[] {
  const lineCases = lineSamples(traces).map(([label, makeText]): Case => ({
    name: `lines read ${label}`,
    comparisons: [{ target: "readLines", peers: ["split2", "readline"] }],
    minCalls: 6,
    prepare() {
      const chunks = inChunks(Buffer.from(makeText()), CHUNK_BYTES);
      return readers(() => Readable.from(chunks));
    },
  }));
  return [...lineCases, blobHashCase("createHash", () => createHash("sha256"), 3)];
}
