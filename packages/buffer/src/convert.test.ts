import { describe, expect, inject, test } from "vitest";
import { Fresh, outcomeOf } from "#buffer-reference/outcome";
import { casesOf } from "#buffer-reference/subjects";
import { codecPaths } from "#testing/natives";
import {
  bufferToString,
  fromBase64ToUtf8,
  fromUtf8ToBase64,
  IsoBuffer,
  stringToBuffer,
  toUtf8,
  Uint8ArrayToArrayBuffer,
  Uint8ArrayToString,
} from "./index";

function expectNode24Results(subject, applies, runCall, onPath) {
  const cases = casesOf(subject)
    .map((call, index) => ({ call, expected: inject("expectedResults")[subject][index] }))
    .filter(({ call }) => applies(call.args));
  expect(cases.length).toBeGreaterThan(100);
  expect(onPath(() => cases.map(({ call }) => runCall(call)))).toEqual(
    cases.map(({ expected }) => expected),
  );
}

describe.each(codecPaths)("returns the same results as Node 24, %s", (_, onPath) => {
  test("stringToBuffer", () => {
    const from = (text, encoding) => IsoBuffer.from(stringToBuffer(text, encoding));
    expectNode24Results(
      "Buffer.from",
      ([text, encoding]) => typeof text === "string" && IsoBuffer.isEncoding(encoding),
      (call) => outcomeOf({ from, isBuffer: IsoBuffer.isBuffer }, call),
      onPath,
    );
  });

  test.each([bufferToString, Uint8ArrayToString])("%o", (convert) => {
    const withOurToString = (receiver) =>
      new Fresh("", (type) => {
        const bytes = receiver.make(type);
        const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
        return Object.assign(view, { toString: (encoding) => convert(view, encoding) });
      });
    expectNode24Results(
      "toString",
      (args) => args.length === 1 && IsoBuffer.isEncoding(args[0]),
      (call) => outcomeOf(IsoBuffer, { ...call, receiver: withOurToString(call.receiver) }),
      onPath,
    );
  });
});

test("stringToBuffer returns a transferable ArrayBuffer of the exact size", () => {
  for (const text of ["", "hé", "hé".repeat(1000)]) {
    const buffer = stringToBuffer(text);
    expect(buffer.byteLength).toBe(text.length * 1.5);
    structuredClone(buffer, { transfer: [buffer] });
    expect(bufferToString(stringToBuffer(text))).toBe(text);
  }
});

test("only the bytes that a view covers are read", () => {
  const { buffer } = Uint8Array.of(0, 0, 104, 105, 0, 0);
  expect(bufferToString(new DataView(buffer, 2, 2))).toBe("hi");
  expect(bufferToString(new Uint16Array(buffer, 2, 1), "hex")).toBe("6869");
  expect([...new Uint8Array(Uint8ArrayToArrayBuffer(new Uint8Array(buffer, 2, 2)))]).toEqual([
    104, 105,
  ]);
});

test("Uint8ArrayToArrayBuffer copies unless the view spans a plain buffer", () => {
  const whole = Uint8Array.of(1, 2);
  expect(Uint8ArrayToArrayBuffer(whole)).toBe(whole.buffer);
  expect(Uint8ArrayToArrayBuffer(IsoBuffer.from("hi")).byteLength).toBe(2);
  expect(Uint8ArrayToArrayBuffer(new Uint8Array(new SharedArrayBuffer(2)))).toBeInstanceOf(
    ArrayBuffer,
  );
});

test("converts between UTF-8 text and base64 or hex text", () => {
  expect(fromUtf8ToBase64("é😀")).toBe("w6nwn5iA");
  expect(fromBase64ToUtf8("w6nwn5iA")).toBe("é😀");
  expect(toUtf8("c3a9", "hex")).toBe("é");
  expect(toUtf8("\ud83d", "UTF-8")).toBe("\ud83d");
});

test("errors name the cause", () => {
  expect(() => stringToBuffer(5)).toThrow("expected a string, got Number");
  expect(() => bufferToString([1])).toThrow("expected an ArrayBuffer or a view of one, got Array");
  expect(() => stringToBuffer("", "utf7")).toThrow("Unknown encoding: utf7");
});
