import { describe, expect, test } from "vitest";
import { codecPaths } from "#testing/natives";
import { encodingsOf, utf16 } from "../testing/values";
import { dataUrlToBlob, parse, safelyParseJSON, stringify } from "./index";

test("safelyParseJSON reads plain JSON only, and returns undefined for anything else", () => {
  expect(safelyParseJSON('\ufeff{"a":":base64:aGk="}')).toEqual({ a: ":base64:aGk=" });
  expect(safelyParseJSON("null")).toBe(null);
  for (const input of ["", "{", "undefined", 5, null, ["1"]])
    expect(safelyParseJSON(input)).toBeUndefined();
});

test("safelyParseJSON reads bytes as parse does", () => {
  const utf8 = new TextEncoder().encode('\ufeff["é"]');
  const utf16 = Uint16Array.from('["é"]', (character) => character.charCodeAt(0));
  for (const input of [utf8, utf8.buffer, new DataView(utf8.buffer, 3), utf16]) {
    expect([safelyParseJSON(input), parse(input)]).toEqual([["é"], ["é"]]);
  }
  for (const malformed of [
    Uint8Array.of(0x22, 0xff, 0x22),
    Uint8Array.of(0x7b),
    new Uint8Array(),
  ]) {
    expect(safelyParseJSON(malformed)).toBeUndefined();
  }
});

describe.each(codecPaths)("bytes, %s", (_, onPath) => {
  test.each(['{"é":"中😀"}', "7", '"Ā"'])("%s is read from UTF-8 and UTF-16", (text) => {
    for (const bytes of encodingsOf(text)) {
      const padded = Uint8Array.of(0, ...bytes, 0);
      expect(onPath(() => parse(new DataView(padded.buffer, 1, bytes.length)))).toEqual(
        JSON.parse(text),
      );
    }
  });

  test.each([
    ["Latin-1", Uint8Array.of(0x22, 0xe9, 0x22), /0xe9 at index 1.*UTF-8 or UTF-16/],
    ["UTF-32", Uint8Array.of(0xff, 0xfe, 0, 0, 0x37, 0, 0, 0), /UTF-32/],
    ["half a UTF-16 unit", utf16("[1] ").subarray(0, -1), /middle of a character/],
  ])("%s is refused", (_, bytes, message) => {
    expect(() => onPath(() => parse(bytes))).toThrow(message);
  });
});

test.each([
  ['":base64:aG!k"', "json-buffer", '"!" at index 2'],
  ['":base64:aGk=aGk="', "json-buffer", "misplaced padding"],
  ['":Int16Array:AA=="', "json-buffer", "Int16Array"],
  ['":BigInt:0x1"', "json-buffer", "malformed BigInt"],
  ['":Date:soon"', "json-buffer", "malformed Date"],
  ['[":Map:",[1]]', "json-buffer", "malformed Map"],
  ['"data:application/octet-stream;base64,a"', "data-url", "middle of a byte"],
  ['{"type":"EncodedBuffer","data":"base64:*"}', "smartjson", '"*" at index 0'],
  ['{"type":"Buffer","data":[1,256]}', "node", "malformed Buffer"],
])("%s is an error with its path", (text, format, message) => {
  const read = () => parse(`{"files":[${text}]}`, { format });
  expect(read).toThrow(SyntaxError);
  expect(read).toThrow(message);
  expect(read).toThrow("at $.files[0]");
});

test("text that no writer tagged stays as it is", () => {
  expect(parse('[":)",":Function:aGk=",":"]')).toEqual([":)", ":Function:aGk=", ":"]);
});

test("__proto__ is an ordinary key", () => {
  const value = parse('{"__proto__":":base64:aGk="}');
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(Object.entries(value)).toEqual([["__proto__", Uint8Array.of(104, 105)]]);
});

test("data URLs of any type are read as Blobs on request, and a user's data URL strings stay strings", async () => {
  const options = { format: "data-url", readDataUrl: dataUrlToBlob };
  const blob = parse('"data:text/csv,a%2Cb"', options);
  expect([blob.type, await blob.text()]).toEqual(["text/csv", "a,b"]);
  expect(parse(stringify("data:text/csv,a", options), options)).toBe("data:text/csv,a");
});

test("the error for too many bytes for a string suggests pack", () => {
  expect(() => parse(new Uint8Array(540_000_000).fill(0x20, 0, 4))).toThrow("use pack");
});
