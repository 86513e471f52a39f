import { expect, test } from "vitest";
import { concatBytes, IsoBuffer } from "../index";

test.each([0, 3, 5000, 100_000])(
  "joining %d bytes returns a plain Uint8Array with its own ArrayBuffer of that size",
  (length) => {
    const part = IsoBuffer.alloc(length, 7);
    const joined = concatBytes([part]);
    part.fill(0);
    expect(Object.getPrototypeOf(joined)).toBe(Uint8Array.prototype);
    expect([joined.length, joined.buffer.byteLength]).toEqual([length, length]);
    expect(joined.every((byte) => byte === 7)).toBe(true);
  },
);
