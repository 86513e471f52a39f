import { expect, test } from "vitest";
import { PortableBuffer } from "./buffer";

test("never pools, and never exposes uninitialised memory", () => {
  const { from, allocUnsafe, allocUnsafeSlow, concat } = PortableBuffer;
  for (const buffer of [from("hi"), from("QU\nJD".repeat(99), "base64"), concat([from("a")])]) {
    expect(buffer.buffer.byteLength).toBe(buffer.length);
  }
  for (const buffer of [allocUnsafe(10), allocUnsafeSlow(10), new PortableBuffer(10)]) {
    expect([...new Uint8Array(buffer.buffer)]).toEqual(Array(10).fill(0));
  }
});
