import { expect, test } from "vitest";
import { decodeUtf8, toBase64, toBase64Url, toDataUrl, toHex } from "../index";

const encoders = [toBase64, toBase64Url, toHex, toDataUrl, decodeUtf8];

test.each(encoders)("%o reads an ArrayBuffer as it reads a view of that buffer", async (encode) => {
  for (const text of ["", "é>>", "é>>".repeat(500)]) {
    const buffer = await new Blob([text]).arrayBuffer();
    expect(encode(buffer)).toBe(encode(new Uint8Array(buffer)));
  }
});

test("a Web Crypto digest is encoded as it comes", async () => {
  const digest = await crypto.subtle.digest("SHA-1", Uint8Array.of(97, 98, 99));
  expect(toHex(digest)).toBe("a9993e364706816aba3e25717850c26c9cd0d89d");
});

test.each(encoders)("%o refuses what only looks like bytes", (encode) => {
  for (const value of [{ byteLength: 1 }, [1], new Uint16Array(1), "text"]) {
    expect(() => encode(value)).toThrow("expected a Uint8Array or an ArrayBuffer");
  }
});
