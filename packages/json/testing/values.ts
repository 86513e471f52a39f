import fc from "fast-check";

export const formats = ["json-buffer", "data-url", "smartjson", "node"];

/** Strings that some format gives a meaning to. */
const trickyString = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 5 }),
  fc
    .tuple(
      fc.constantFrom("", ":", "::"),
      fc.constantFrom(
        "",
        "base64:aGk=",
        "Map:",
        "Set:",
        "Date:null",
        "binary:0",
        "Int8Array:",
        "data:,x",
        "data:application/octet-stream;base64,aGk=",
      ),
    )
    .map((parts) => parts.join("")),
);

const key = fc.oneof(
  trickyString,
  fc.constantFrom("__proto__", "constructor", "toJSON", "10", "9"),
);

export const bytes = fc
  .uint8Array({ maxLength: 150, size: "max" })
  .map((array) => array.subarray(1));

export const otherBinary = fc.oneof(
  fc.int16Array().map((array) => array.subarray(1)),
  fc.float64Array({ noNaN: true }),
  fc.bigUint64Array(),
  fc.uint8ClampedArray(),
  bytes.map((array) => array.slice().buffer),
  bytes.map((array) => new DataView(array.slice().buffer)),
);

/** JSON data, with the given further leaves; and with `rich`, further types too. */
export function treeOf(leaves, { rich = false } = {}) {
  return fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(trickyString, fc.integer(), fc.constantFrom(true, false, null, 0.5), ...leaves),
      fc.array(tie("tree"), { maxLength: 4 }),
      fc.array(fc.tuple(key, tie("tree")), { maxLength: 4 }).map(Object.fromEntries),
      ...(rich
        ? [
            fc.oneof(
              fc.date(),
              fc.bigInt(),
              fc.constantFrom(NaN, Infinity, -Infinity),
              otherBinary,
            ),
            fc.array(tie("tree"), { maxLength: 3 }).map((items) => new Set(items)),
            fc
              .array(fc.tuple(tie("tree"), tie("tree")), { maxLength: 3 })
              .map((pairs) => new Map(pairs)),
          ]
        : []),
    ),
  })).tree;
}

/** A description that differs wherever types, order or contents do. */
export function describeValue(value) {
  if (typeof value !== "object" || !value) return `${typeof value} ${String(value)}`;
  const type = Object.getPrototypeOf(value).constructor.name;
  if (value instanceof Date) return [type, value.getTime()];
  if (value instanceof ArrayBuffer) return [type, ...new Uint8Array(value)];
  if (ArrayBuffer.isView(value))
    return [type, ...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  return [
    type,
    ...(Symbol.iterator in value
      ? [...value].map(describeValue)
      : Object.entries(value).map(([name, member]) => [name, describeValue(member)])),
  ];
}

export function utf16(text, { bigEndian = false } = {}) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), !bigEndian);
  return new Uint8Array(view.buffer);
}

/** The text in every encoding that is read, with and without a byte-order mark. */
export function encodingsOf(text) {
  return [text, `\ufeff${text}`].flatMap((each) => [
    new TextEncoder().encode(each),
    utf16(each),
    utf16(each, { bigEndian: true }),
  ]);
}

/** Leaves out the keys that the originals mishandle, and gives bytes one class. */
export function tamed(value, toBytes = Buffer.from) {
  if (value instanceof Uint8Array) return toBytes(value);
  if (Array.isArray(value)) return value.map((item) => tamed(item, toBytes));
  if (typeof value !== "object" || !value) return value;
  const members = Object.entries(value).filter(
    ([key]) => !/^(:|__proto__|toJSON|constructor)/.test(key),
  );
  return Object.fromEntries(members.map(([key, member]) => [key, tamed(member, toBytes)]));
}

export const tamedValues = treeOf([bytes, fc.float32Array({ noNaN: true }), fc.date()]).map(
  (value) => tamed(value),
);

/** What people pass to a `parse` that is not JSON text. */
export const notText = fc.constantFrom(null, undefined, 5, true, "", "{", ["1"], {});
