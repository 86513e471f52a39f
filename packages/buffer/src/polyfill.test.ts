import * as oldPackage from "buffer/index.js";
import fc from "fast-check";
import { describe, expect, inject, test } from "vitest";
import * as any from "#buffer-reference/arguments";
import { membersOf } from "#buffer-reference/members";
import { IsoBuffer } from "./index";
import polyfill, * as named from "./polyfill";

const { Buffer, SlowBuffer, isAscii, isUtf8 } = polyfill;

test("the default export has every named export, and its buffers are IsoBuffers", () => {
  expect({ ...polyfill, default: polyfill }).toEqual({ ...named });
  expect(Buffer).toBe(IsoBuffer);
  for (const buffer of [SlowBuffer(2), new SlowBuffer(2)]) expect(buffer).toBeInstanceOf(IsoBuffer);
  expect(polyfill.atob(polyfill.btoa("é"))).toBe("é");
});

test("old libraries can copy its statics and inherit from its prototype", () => {
  function Subclass() {}
  for (const key in Buffer) Subclass[key] = Buffer[key];
  Subclass.prototype = Object.create(Buffer.prototype);
  const instance = Object.setPrototypeOf(
    Subclass.concat([Subclass.from("hi")]),
    Subclass.prototype,
  );
  expect([Subclass.isBuffer(instance), instance.toString("hex"), instance.readUInt8(1)]).toEqual([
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

const LEFT_OUT = {
  "module.transcode": "it depends on ICU, and silently replaces characters it cannot encode",
  "module.resolveObjectURL": "browsers cannot look up a Blob's URL synchronously",
  "Buffer.Symbol(kIsEncodingSymbol)": "it is a symbol private to Node",
};

describe.runIf(inject("platform") === "portable")("the portable class", () => {
  test("has every member of Node 24's Buffer and of buffer 6, except those in LEFT_OUT", () => {
    const ours = membersOf(polyfill, { inherited: true });
    const theirs = [...inject("expectedResults").members, ...membersOf(oldPackage.default)];
    const missing = theirs.filter((member) => !ours.includes(member));
    expect(missing.map((member) => member.split(": ")[0]).sort()).toEqual(
      Object.keys(LEFT_OUT).sort(),
    );
  });

  test("accepts the buffers of buffer 6, which also accepts ours", () => {
    const { Buffer: Old } = oldPackage.default;
    const [ours, theirs] = [Buffer.from("hi"), Old.from("hi")];
    expect([
      Old.isBuffer(ours),
      Buffer.isBuffer(theirs),
      theirs.equals(ours),
      ours.equals(theirs),
    ]).not.toContain(false);
  });

  test("accepts the length that older msgpackr passes to utf8Write", () => {
    expect(Buffer.alloc(4).utf8Write("héllo", 1, 0xffffffff)).toBe(3);
  });

  test("shows as many bytes as INSPECT_MAX_BYTES is set to", () => {
    polyfill.INSPECT_MAX_BYTES = 1;
    const shown = Buffer.from("hi").inspect();
    polyfill.INSPECT_MAX_BYTES = 50;
    expect(shown).toBe("<Buffer 68 ... 1 more byte>");
  });
});
