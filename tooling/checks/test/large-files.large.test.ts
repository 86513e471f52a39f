import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { run } from "#testing/run";

const SIZE = 5_000_000_000;
const TIMEOUT_MS = 600_000;

test(
  "a real file of 5 GB goes into an archive and comes back",
  { timeout: TIMEOUT_MS },
  async () => {
    const consumer = inject("consumer");
    cpSync(
      new URL("../fixtures/large-archive.js", import.meta.url),
      join(consumer, "large-archive.js"),
    );
    const printed = await run(
      consumer,
      process.execPath,
      ["large-archive.js", `${SIZE}`],
      TIMEOUT_MS,
    );
    const { sizes, contents, hashes, peakBytes } = JSON.parse(printed);
    expect([sizes, contents]).toEqual([
      [SIZE, SIZE, SIZE],
      ["source", "the end", 7],
    ]);
    expect(hashes[1]).toBe(hashes[0]);
    expect(peakBytes).toBeLessThan(200_000_000);
  },
);
