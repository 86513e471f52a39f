import { expect, inject, test } from "vitest";
import { budgets, bundle, bundledSize } from "../src/budgets";

const consumer = inject("consumer");

test.each(budgets)("%s from %s fits in %d bytes", async (names, from, budget) => {
  const size = bundledSize(consumer, names, from);
  console.log(`${names}: ${size} of ${budget} bytes`);
  expect(size).toBeLessThanOrEqual(budget);
});

test.each([
  ["stringToBuffer, bufferToString, isBuffer", "@isobase/buffer", "copyBytesFrom"],
  ["IsoBuffer, fromBase64", "@isobase/buffer", "TransformStream|decode a chunk|heldPositions"],
  ["TypedEventEmitter", "@isobase/events", "Cannot wait for|maxBuffered|Cannot forward|onAny"],
  ["pack, unpack, parseJsonLines", "@isobase/json", "ReadableStream|onProgress|getReader\\("],
  ["stringify, parse", "@isobase/json", "ustar|maxLineLength|copyBytesFrom"],
  ["safelyParseJSON", "@isobase/json", "maxDepth"],
  ["safelyParseJSON", "@isobase/fluid", "UTF-8"],
  ["assert", "@isobase/fluid", "newListener|copyBytesFrom|heap"],
])("%s from %s leaves the rest out", (names, from, marks) => {
  expect(bundle(consumer, `export * from "${from}"`)).toMatch(new RegExp(marks));
  expect(bundle(consumer, `export { ${names} } from "${from}"`)).not.toMatch(new RegExp(marks));
});
