import { describe, expect, test } from "vitest";
import { decodeText } from "./decode-text";

const NO_MARK = "it looks like UTF-16 without a byte order mark. Save it as UTF-8.";
const NOT_TEXT = "it is not an exported note, UTF-8 text, or UTF-16 text with a byte order mark";

describe.each([
  ["little", (text) => Buffer.from(text, "utf16le")],
  ["big", (text) => Buffer.from(text, "utf16le").swap16()],
])("%s-endian UTF-16", (_, encode) => {
  test.each(["Привет", "Я", "Hello", "Grüße\r\n", "Γειά", "مرحبا", "שלום", "สวัสดี", "你好\n世界"])(
    "of %j is read with a byte order mark, and is named as the cause without one",
    (text) => {
      expect(decodeText(encode(`\ufeff${text}`))).toBe(text);
      expect(() => decodeText(encode(text))).toThrow(new TypeError(NO_MARK));
    },
  );

  test.each(["世界", "こんにちは"])(
    "of %j, which has no sign of UTF-16, is refused too",
    (text) => {
      expect(() => decodeText(encode(text))).toThrow(new TypeError(NOT_TEXT));
    },
  );

  test("that is cut off is refused", () => {
    expect(() => decodeText(encode("\ufeffHello").subarray(0, -1))).toThrow(
      "it starts with UTF-16's byte order mark, but the rest is not UTF-16 text",
    );
  });
});

test.each(["", "Привет", "1\t2\r\n3\t4\r\n", "\x1b[1ma\x1b[m", "One page\fand the next\x1a"])(
  "%j in UTF-8 is read, with or without a byte order mark",
  (text) => {
    expect(decodeText(Buffer.from(text))).toBe(text);
    expect(decodeText(Buffer.from(`\ufeff${text}`))).toBe(text);
  },
);

test.each(["café", "\x89PNG\0\0", "first name\0second\0"])("%j in Latin-1 is refused", (text) => {
  expect(() => decodeText(Buffer.from(text, "latin1"))).toThrow(new TypeError(NOT_TEXT));
});
