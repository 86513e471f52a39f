import { expect, test } from "vitest";
import { fromDataUrl, toDataUrl } from "../index";

test.each([
  ["data:,A%20brief%20note", "text/plain;charset=US-ASCII"],
  ["data:;base64,aGk=", "text/plain;charset=US-ASCII"],
  ["data:;charset=utf-8,é%FF,%25", "text/plain;charset=utf-8"],
  ["DATA:image/png;BASE64,/%2B8%3D", "image/png"],
  ["data:text/html;charset=utf-8; base64,aG k", "text/html;charset=utf-8"],
  ["data:text/plain,", "text/plain"],
  ['data:image/svg+xml,<svg width="100%"/>', "image/svg+xml"],
  ["data:application/pdf;base64,aGk=#page=2", "application/pdf"],
  ["data:text/plain;charset=utf-8,a;base64,aGk=", "text/plain;charset=utf-8"],
])("reads %s as fetch does", async (url, mediaType) => {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  expect(fromDataUrl(url)).toStrictEqual({ bytes, mediaType });
});

// This follows the URL standard, as fetch does in Node and Chromium. Firefox's fetch rejects this URL.
test("ignores tabs and line breaks anywhere, and spaces around the URL", () => {
  const expected = { bytes: Uint8Array.of(97, 98), mediaType: "text/plain" };
  expect(fromDataUrl(" \n da\tta:text/plain,a\r\nb \t")).toStrictEqual(expected);
});

test("writes base64", () => {
  const bytes = Uint8Array.of(104, 105);
  expect(toDataUrl(bytes)).toBe("data:application/octet-stream;base64,aGk=");
  expect(toDataUrl(bytes, "text/plain")).toBe("data:text/plain;base64,aGk=");
  expect(() => toDataUrl(bytes, "a/b,evil")).toThrow('"," at index 3 cannot be part of');
});

test.each([
  ["blob:,x", 'expected "data:" at index 0'],
  ["data:text/plain", 'expected "," at index 15'],
  ['data:,<svg fill="#fff"/>', '"#" at index 17 must be written as %23'],
  ["data:,%3Csvg fill='#fff'/%3E", '"#" at index 19 must be written as %23'],
  [" data:;base64,a\nG!k", '"!" at index 17 is not a base64 digit'],
  ["data:;base64,%61G!k", '"!" at index 17 is not a base64 digit'],
])("throws a SyntaxError for %s", (url, message) => {
  expect(() => fromDataUrl(url)).toThrow(new SyntaxError(`Cannot read data URL: ${message}`));
});

test.each(["video/webm;codecs=vp8,opus", 'video/webm; codecs="vp9, opus"'])(
  "a recording's type %s keeps its commas",
  (mediaType) => {
    expect(fromDataUrl(`data:${mediaType};base64,aGk=`)).toEqual({
      bytes: Uint8Array.of(104, 105),
      mediaType,
    });
  },
);
