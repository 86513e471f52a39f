// The results of Node 24.24 are committed, so that the quick tests need no second Node.

import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";

/**
 * Each subject maps to the outcomes of its cases. The keys `plain` and `long` have the results for
 * long-inputs.ts, and `members` has the list from members.ts.
 */
export type Results = Record<string, string[]>;

const FILE = new URL("expected-results.json.br", import.meta.url);

export function readExpectedResults(): Results {
  return JSON.parse(brotliDecompressSync(readFileSync(FILE)).toString()) as Results;
}

export function writeExpectedResults(results: Results): void {
  writeFileSync(FILE, brotliCompressSync(JSON.stringify(results)));
}
