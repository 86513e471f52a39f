import fc from "fast-check";
import { expect, test } from "vitest";
import * as any from "#judge/arguments";
import { IsoBuffer } from "./index";
import polyfill, * as named from "./polyfill";

const { Buffer, SlowBuffer, isAscii, isUtf8 } = polyfill;

test("the default export has every named one, and its buffers are IsoBuffers", () => {
  expect({ ...polyfill, default: polyfill }).toEqual({ ...named });
  expect(Buffer).toBe(IsoBuffer);
  for (const buffer of [SlowBuffer(2), new SlowBuffer(2)]) expect(buffer).toBeInstanceOf(IsoBuffer);
  expect(polyfill.atob(polyfill.btoa("é"))).toBe("é");
});

test("old libraries can copy its statics and inherit from its prototype", () => {
  function Heir() {}
  for (const key in Buffer) Heir[key] = Buffer[key];
  Heir.prototype = Object.create(Buffer.prototype);
  const heir = Object.setPrototypeOf(Heir.concat([Heir.from("hi")]), Heir.prototype);
  expect([Heir.isBuffer(heir), heir.toString("hex"), heir.readUInt8(1)]).toEqual([
    true,
    "6869",
    105,
  ]);
});

test("isUtf8 and isAscii agree with TextDecoder", () => {
  fc.assert(
    fc.property(any.bytes, (values) => {
      const bytes = Uint8Array.from(values);
      const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
      const isValid = new TextEncoder().encode(text).join() === bytes.join();
      expect([isUtf8(bytes.buffer), isAscii(bytes)]).toEqual([
        isValid,
        isValid && text.length === bytes.length,
      ]);
    }),
  );
  expect(isUtf8(Buffer.from(`a${"😀".repeat(600_000)}`))).toBe(true);
  expect(() => isUtf8("text")).toThrow(expect.objectContaining({ code: "ERR_INVALID_ARG_TYPE" }));
});
