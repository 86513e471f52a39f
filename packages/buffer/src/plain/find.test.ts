import { describe, expect, test } from "vitest";
import { findBytes } from "./find";

describe.each([1, -1])("a search in direction %d", (direction) => {
  const LENGTH = 20_000;

  // The needle is too long for Node's search, so both builds use our own algorithm.
  test.each([0, 1, 150, 298, 299])("takes linear time when needle byte %d differs", (odd) => {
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
