// fast-check generators for the arguments of Buffer's methods, both valid and invalid.

import fc, { type Arbitrary } from "fast-check";
import { Fresh } from "./outcome";

type Any = Arbitrary<unknown>;

/** Generates a `usual` value five times as often as an `unusual` one. */
export function mostly(usual: Any, unusual: Any): Any {
  return fc.oneof({ weight: 5, arbitrary: usual }, unusual);
}

/**
 * Generates arrays that are either short, or long enough that the codecs switch to their native
 * versions.
 */
function runOf<T>(item: Arbitrary<T>): Arbitrary<T[]> {
  return fc.oneof(
    { weight: 4, arbitrary: fc.array(item, { maxLength: 12, size: "max" }) },
    fc.array(item, { minLength: 100, maxLength: 400, size: "max" }),
  );
}

function textOf(...pieces: string[]): Arbitrary<string> {
  return runOf(fc.constantFrom(...pieces)).map((parts) => parts.join(""));
}

const UTF8_EDGES = [
  0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xdf, 0xe0, 0xed,
  0xef, 0xf0, 0xf4, 0xf5, 0xff,
];

export const repetitiveText = textOf("a", "a", "b", "ab", "\0");

export const text = fc.oneof(
  textOf("a", "Z", " ", "\x7f"),
  textOf("a", "é", "\x96", "ÿ"),
  textOf("a", "é", "\u07ff", "\u0800", "中", "\ufeff", "\ufffd", "😀", "\u{10ffff}"),
  textOf("a", "\ud83d", "\ude00", "😀", "中"),
  textOf(..."0189afAF"),
  textOf("00", "fF", "7a", "9", "g", " ", "\u0131"),
  textOf(..."AQgwz09+/"),
  textOf(..."AQgwz09-_"),
  textOf("QUJD", "Q", "+", "_", "\r\n", " "),
  textOf("QUJD", "QUJD", "Q", "/", "-", "=", "==", "\n", ",", "Á", "Ł", "Ľ", "中"),
  runOf(fc.nat(255)).map((bytes) => btoa(String.fromCharCode(...bytes))),
);

export const repetitiveBytes = runOf(fc.constantFrom(0x61, 0x61, 0x62, 0));

export const bytes = fc.oneof(
  runOf(fc.nat(255)),
  runOf(fc.nat(127)),
  runOf(fc.constantFrom(...UTF8_EDGES)),
  text.map((value) => [...new TextEncoder().encode(value)]),
  repetitiveBytes,
);

/**
 * Returns memory with two guard bytes on each side of `values`, so that a test notices a write
 * outside the view. The offset is even because Node 24 can loop forever when it searches UTF-16 at
 * an odd address.
 */
function padded(values: number[]): ArrayBuffer {
  return Uint8Array.of(7, 7, ...values, 7, 7).buffer;
}

export function bufferOf(values: number[]): Fresh {
  return new Fresh(`Buffer<${values.join(" ")}>`, (buffer) =>
    buffer.from(padded(values), 2, values.length),
  );
}

function uint8ArrayOf(values: number[]): Fresh {
  return new Fresh(
    `Uint8Array<${values.join(" ")}>`,
    () => new Uint8Array(padded(values), 2, values.length),
  );
}

export function viewOf(content: Arbitrary<number[]>): Any {
  return fc.oneof(content.map(bufferOf), content.map(uint8ArrayOf));
}

function made(label: string, make: (values: number[]) => unknown): Any {
  return bytes.map((values) => new Fresh(`${label}<${values.join(" ")}>`, () => make(values)));
}

export const wideView = fc.oneof(
  made("Uint16Array", (values) =>
    Uint16Array.of(1, ...values.map((value) => value * 201)).subarray(1),
  ),
  made("Float64Array", (values) => Float64Array.from(values)),
  made("DataView", (values) => new DataView(padded(values), 2, values.length)),
);

export const memory = fc.oneof(
  made("ArrayBuffer", (values) => Uint8Array.from(values).buffer),
  made("SharedArrayBuffer", (values) => {
    const shared = new SharedArrayBuffer(values.length);
    new Uint8Array(shared).set(values);
    return shared;
  }),
);

export const objectSource = fc.oneof(
  made("array", (values) => [...values, -1, 256.5, "7", null, NaN]),
  made("array-like", (values) => ({ ...values, length: values.length })),
  made("JSON", (data) => ({ type: "Buffer", data })),
  made("valueOf", (values) => ({ valueOf: () => values })),
  text.map((value) => new Fresh(`new String(${value})`, () => new String(value))),
  text.map(
    (value) => new Fresh(`toPrimitive(${value})`, () => ({ [Symbol.toPrimitive]: () => value })),
  ),
  fc.constantFrom(
    { length: "2" },
    { length: -1 },
    { length: NaN },
    { type: "Buffer" },
    { byteLength: 2 },
  ),
);

export const wrongType = fc.constantFrom<unknown>(
  undefined,
  null,
  true,
  false,
  "",
  "2",
  "x",
  {},
  [],
  3,
);

const oddNumber = fc.constantFrom(
  -0,
  -1,
  -3,
  0.5,
  -0.5,
  2.5,
  NaN,
  Infinity,
  -Infinity,
  2 ** 31,
  2 ** 32,
  2 ** 53,
);

export const position = mostly(
  fc.oneof(fc.nat(4), fc.nat(14), fc.integer({ min: -14, max: 120 })),
  fc.oneof(oddNumber, wrongType),
);

export const knownEncoding = fc.constantFrom(
  ...["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"],
  ...["UTF-8", "ucs2", "UCS-2", "Utf-16LE", "binary", "BASE64", "Hex"],
);

export const encoding = mostly(
  knownEncoding,
  fc.oneof(fc.constantFrom("utf7", "constructor"), wrongType),
);

export const numberValue = mostly(
  fc
    .tuple(
      fc.constantFrom(0, 7, 8, 15, 16, 23, 24, 31, 32, 39, 40, 47, 48),
      fc.constantFrom(1, -1),
      fc.constantFrom(0, 1, -1, -1.5, -99),
    )
    .map(([bits, sign, nudge]) => sign * (2 ** bits + nudge)),
  fc.oneof(oddNumber, wrongType, fc.constant(1n)),
);

export const bigIntValue = mostly(
  fc.oneof(
    fc.bigInt(-(2n ** 64n), 2n ** 64n),
    fc.constantFrom(2n ** 63n, 2n ** 63n - 1n, -(2n ** 63n), 2n ** 64n - 1n),
  ),
  wrongType,
);
