import { IsoBuffer } from "@isobase/buffer";
import { expect, test } from "vitest";
import jsonBuffer, { parse, stringify } from "./json-buffer";

test("takes a Uint8Array, and gives an IsoBuffer", () => {
  const { bytes } = parse(stringify({ bytes: Uint8Array.of(104, 105) }));
  expect([IsoBuffer.isBuffer(bytes), bytes.toString()]).toEqual([true, "hi"]);
  expect(jsonBuffer).toEqual({ parse, stringify });
});

test("never writes invalid JSON, and leaves keys alone", () => {
  expect(stringify({ a: Symbol("s"), b: [() => {}, Symbol("s")], ":c": ":d" })).toBe(
    '{"b":[null,null],":c":"::d"}',
  );
  expect(stringify(undefined)).toBeUndefined();
});
