import { describe, expect, inject, test } from "vitest";
import { codecPaths } from "#testing/natives";
import { fromOtherRealm } from "#testing/realm";
import { IsoBuffer, stringToBuffer } from "../index";

test("is Buffer itself in the Node build, and only there", () => {
  expect(IsoBuffer === globalThis.Buffer).toBe(inject("platform") === "node");
  expect(IsoBuffer.alloc(1)).toBeInstanceOf(Uint8Array);
});

describe.each(codecPaths)("where other polyfills go wrong, %s", (_, onPath) => {
  // Each example is also repeated, to reach the paths that only long input takes.
  test.each([
    ["efbbbf41", "utf8", "\ufeffA"],
    ["e0ac", "utf8", "\ufffd"],
    ["96", "latin1", "\x96"],
    ["41003dd84200", "utf16le", "A\ud83dB"],
    ["fffe4100", "utf16le", "\ufeffA"],
  ])("%s as %s", (hex, encoding, text) => {
    for (const count of [1, 5000]) {
      const bytes = IsoBuffer.from(hex.repeat(count), "hex");
      expect(onPath(() => bytes.toString(encoding))).toBe(text.repeat(count));
    }
  });

  test.each([
    ["A\ud83dB", "utf16le", "41003dd84200"],
    ["QU,JD", "base64", "414243"],
    ["SQ==QU0=", "base64", "49"],
  ])("%j from %s", (text, encoding, hex) => {
    expect(onPath(() => IsoBuffer.from(text, encoding).toString("hex"))).toBe(hex);
  });

  test("an odd last byte in utf16le is dropped, and base64url is not padded", () => {
    expect(onPath(() => IsoBuffer.of(0x41, 0, 0x42).toString("utf16le"))).toBe("A");
    expect(onPath(() => IsoBuffer.of(0xfb, 0xff).toString("base64url"))).toBe("-_8");
  });

  test.each([
    ["shared", (size) => new SharedArrayBuffer(size)],
    ["resizable", (size) => new ArrayBuffer(size, { maxByteLength: size * 2 })],
  ])("%s memory decodes", (_, allocate) => {
    const text = "é中😀".repeat(1000);
    for (const encoding of ["utf8", "utf16le"]) {
      const buffer = IsoBuffer.from(allocate(IsoBuffer.byteLength(text, encoding)));
      buffer.write(text, encoding);
      expect(onPath(() => buffer.toString(encoding))).toBe(text);
      for (const other of ["base64", "hex", "latin1", "ascii"]) {
        expect(onPath(() => buffer.toString(other))).toBe(IsoBuffer.from(buffer).toString(other));
      }
    }
  });
});

test.each(["utf8", "utf16le", "latin1", "base64"])("2 MB converts to %s and back", (encoding) => {
  const bytes = IsoBuffer.alloc(2_000_000, "isobase é ");
  expect(IsoBuffer.from(bytes.toString(encoding), encoding).equals(bytes)).toBe(true);
});

test("text that is too long for a string throws", () => {
  expect(() => IsoBuffer.alloc(540_000_000).toString()).toThrow(
    expect.objectContaining({ code: "ERR_STRING_TOO_LONG" }),
  );
});

test("a character above U+00FF is not a hex digit, even if its low byte is one", () => {
  expect([...new Uint8Array(stringToBuffer("ab\u0430\u0431", "hex"))]).toEqual([0xab]);
});

test("static methods work without `this`", () => {
  const { from, compare, concat } = IsoBuffer;
  expect(concat([from("b"), from("c"), from("a")].sort(compare)).toString()).toBe("abc");
});

test("slice and subarray ignore Symbol.species", () => {
  const buffer = IsoBuffer.from("abc");
  Object.defineProperty(buffer, "constructor", { value: { [Symbol.species]: Uint8Array } });
  expect(buffer.slice(1).toString()).toBe("bc");
  expect(buffer.subarray(-1).toString()).toBe("c");
});

test("inherited methods such as map return buffers", () => {
  expect(
    IsoBuffer.from("abc")
      .map((byte) => byte + 1)
      .toString(),
  ).toBe("bcd");
});

test("accepts values from another realm", async () => {
  const bytes = await fromOtherRealm("Uint8Array.of(104, 105)");
  expect(IsoBuffer.concat([bytes, IsoBuffer.from(bytes.buffer)]).toString()).toBe("hihi");
  expect(IsoBuffer.from("oh hi").indexOf(bytes)).toBe(3);
});

test("the prototype's parent and offset are undefined, as on Node", () => {
  expect([IsoBuffer.prototype.parent, IsoBuffer.prototype.offset]).toEqual([undefined, undefined]);
});
