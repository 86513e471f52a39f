import { describe, expect, test } from "vitest";
import { findBytes } from "./find";

describe.each([1, -1])("a search in direction %d", (direction) => {
  const LENGTH = 20_000;

  // It is longer than the needles that Node is given, so this is our own search in both builds.
  test.each([0, 1, 150, 298, 299])("reads each byte a few times, with the odd one at %d", (odd) => {
    const needle = new Uint8Array(300);
    needle[odd] = 1;
    let reads = 0;
    const counted = new Proxy(new Uint8Array(LENGTH), {
      get: (bytes, key) => (reads++, bytes[key]),
    });
    const start = direction > 0 ? 0 : LENGTH - needle.length;

    expect(findBytes(counted, needle, start, direction, 1)).toBe(-1);
    expect(reads).toBeLessThan(4 * LENGTH);
  });
});
