import { expect, test } from "vitest";
import { fromDataUrl, toDataUrl } from "../index";

test.each([
  ["data:,A%20brief%20note", "text/plain;charset=US-ASCII"],
  ["data:;base64,aGk=", "text/plain;charset=US-ASCII"],
  ["data:;charset=utf-8,é%FF,%25", "text/plain;charset=utf-8"],
  ["DATA:image/png;BASE64,/%2B8%3D", "image/png"],
  ["data:text/html;charset=utf-8; base64,aG k", "text/html;charset=utf-8"],
  ["data:text/plain,", "text/plain"],
])("reads %s as fetch does", async (url, mediaType) => {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  expect(fromDataUrl(url)).toStrictEqual({ bytes, mediaType });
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
  ["data:,100%", '"%" at index 9 starts no escape'],
  ["data:,fill=#fff", '"#" at index 11 must be written as %23'],
  ["data:;base64,%61G!k", '"!" at index 17 is not a base64 digit'],
])("refuses %s", (url, message) => {
  expect(() => fromDataUrl(url)).toThrow(new SyntaxError(`Cannot read data URL: ${message}`));
});
