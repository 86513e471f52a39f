import { decodeUtf8, encodeUtf8, fromBase64, toBase64Url } from "@isobase/buffer";
import { Lazy } from "@isobase/core";
import { readerFor } from "../../formats/conventions";
import { nodeFormat } from "../../formats/node";
import { smartjsonFormat } from "../../formats/smartjson";
import { LineParser } from "../../lines/line-parser";
import { parseAllLines } from "../../lines/parse-json-lines";
import type { Parsed } from "../../parsed";
import { stringifyNatively } from "../../text/native-json";
import { readTree } from "../../text/read-tree";
import { decodeFresh, type Reader } from "../../walk/decode";
import { encode, type Writer } from "../../walk/encode";
import type { Marks } from "../../walk/scan";
import { bytesOnlyWriter } from "../bytes-only-writer";
import { readAnything } from "../read-anything";

export interface KeyedValue {
  key: string;
  value: Parsed;
}

export interface StableOptions {
  /**
   * Compares two members of an object to sort them, and takes precedence over `keyOrder`. By
   * default, members are sorted by key.
   */
  cmp?: (a: KeyedValue, b: KeyedValue) => number;
  /** Has no effect. It is accepted because smartjson accepts it, and ignores it too. */
  cycles?: boolean;
}

function withNodeForm(marks: Marks): Marks {
  return {
    ...marks,
    wrapperTypes: [smartjsonFormat, nodeFormat].map(({ wrappers }) => wrappers!.type),
  };
}

/** Like smartjson, the writer also treats `{ type: "Buffer", data: […] }` objects as bytes. */
function createWriter(): Writer {
  const bytesOnly = bytesOnlyWriter("smartjson");
  const { object: readNodeForm } = readerFor({ format: "node" });
  return {
    ...bytesOnly,
    marks: withNodeForm(bytesOnly.marks),
    object(node, tally) {
      const bytes = readNodeForm!(node);
      return bytes ? (bytesOnly.binary(bytes, "Uint8Array", tally) as object) : node;
    },
  };
}

function createReader(): Reader {
  const [ownForm, nodeForm] = [readerFor({ format: "smartjson" }), readerFor({ format: "node" })];
  return {
    ...ownForm,
    marks: withNodeForm(ownForm.marks!),
    object: (node) => ownForm.object!(node) ?? nodeForm.object!(node),
  };
}

const writer = /* @__PURE__ */ new Lazy(createWriter);
const reader = /* @__PURE__ */ new Lazy(createReader);

function listedFirst(keyOrder: readonly string[]): NonNullable<StableOptions["cmp"]> {
  const ranks = new Map(keyOrder.map((key, rank) => [key, rank]));
  const rankOf = ({ key }: KeyedValue): number => ranks.get(key) ?? keyOrder.length;
  return (a, b) => rankOf(a) - rankOf(b) || (a.key < b.key ? -1 : 1);
}

function orderedKeys(members: Record<string, unknown>, cmp: StableOptions["cmp"]): string[] {
  const keys = Object.keys(members).filter(
    (key) => members[key] !== undefined && typeof members[key] !== "symbol",
  );
  if (!cmp) return keys.sort();
  return keys.sort((a, b) => cmp({ key: a, value: members[a] }, { key: b, value: members[b] }));
}

/**
 * Writes JSON with the keys in the order of `cmp`. `JSON.stringify` cannot do this, because objects
 * always list keys such as "9" and "10" first, in numeric order.
 */
function writeOrdered(tree: unknown, cmp: StableOptions["cmp"]): string | undefined {
  if (typeof tree !== "object" || !tree) return stringifyNatively(tree);
  let text = "";
  if (Array.isArray(tree)) {
    for (const item of tree) text += `${text && ","}${writeOrdered(item, cmp) ?? "null"}`;
    return `[${text}]`;
  }
  const members = tree as Record<string, unknown>;
  for (const key of orderedKeys(members, cmp)) {
    text += `${text && ","}${stringifyNatively(key)}:${writeOrdered(members[key], cmp)}`;
  }
  return `{${text}}`;
}

/**
 * Converts a value to JSON with sorted keys. Uint8Arrays and Buffers are written as `EncodedBuffer`
 * objects, as `@push.rocks/smartjson` writes them.
 *
 * @param keyOrder Keys to write first, in this order, in every object.
 * @throws TypeError for a circular structure or a BigInt.
 * @throws RangeError for nesting deeper than 1,000 levels, or for too much data for a string.
 * @example
 * ```ts
 * import { stringify } from "@isobase/json/smartjson";
 *
 * stringify({ b: 1, a: 2, id: 3 }, ["id"]); // => '{"id":3,"a":2,"b":1}'
 * ```
 */
export function stringify(
  value: unknown,
  keyOrder?: readonly string[] | null,
  options?: StableOptions | null,
): string {
  return writeOrdered(
    encode(value, writer.value),
    options?.cmp || (keyOrder ? listedFirst(keyOrder) : undefined),
  )!;
}

/**
 * Parses JSON, and restores `EncodedBuffer` objects and Node's `{"type":"Buffer"}` objects as
 * Uint8Arrays. For `null`, it returns `null`.
 *
 * @throws SyntaxError for malformed JSON or corrupt bytes.
 * @throws RangeError for nesting deeper than 1,000 levels.
 * @example
 * ```ts
 * import { parse } from "@isobase/json/smartjson";
 *
 * parse('{"type":"EncodedBuffer","data":"base64:aGk="}'); // => Uint8Array.of(104, 105)
 * ```
 */
export function parse(text: string | null): Parsed {
  return decodeFresh(readAnything(text), reader.value);
}

/**
 * Converts a value to JSON as `stringify` does, indented by two spaces.
 *
 * @throws What `stringify` throws, such as a TypeError for a circular structure.
 * @example
 * ```ts
 * import { stringifyPretty } from "@isobase/json/smartjson";
 *
 * stringifyPretty({ a: 1 }); // => '{\n  "a": 1\n}'
 * ```
 */
export function stringifyPretty(value: unknown): string {
  return stringifyNatively(readTree(stringify(value)), 2);
}

/**
 * Converts a value to JSON as `stringify` does, and encodes the JSON as URL-safe base64.
 *
 * @throws What `stringify` throws, such as a TypeError for a circular structure.
 * @example
 * ```ts
 * import { stringifyBase64 } from "@isobase/json/smartjson";
 *
 * stringifyBase64({ a: 1 }); // => "eyJhIjoxfQ"
 * ```
 */
export function stringifyBase64(...args: Parameters<typeof stringify>): string {
  return toBase64Url(encodeUtf8(stringify(...args)));
}

/**
 * Decodes standard or URL-safe base64, and parses the result as `parse` does.
 *
 * @throws SyntaxError if the base64, its UTF-8 or the JSON is malformed.
 * @example
 * ```ts
 * import { parseBase64 } from "@isobase/json/smartjson";
 *
 * parseBase64("eyJhIjoxfQ"); // => { a: 1 }
 * ```
 */
export function parseBase64(base64: string): Parsed {
  return parse(decodeUtf8(fromBase64(base64.replaceAll("-", "+").replaceAll("_", "/"))));
}

/**
 * Converts items to JSON Lines, with one line for each item and no newline at the end.
 *
 * @throws What `stringify` throws, such as a TypeError for a circular structure.
 * @example
 * ```ts
 * import { stringifyJsonL } from "@isobase/json/smartjson";
 *
 * stringifyJsonL([{ a: 1 }, { a: 2 }]); // => '{"a":1}\n{"a":2}'
 * ```
 */
export function stringifyJsonL(items: readonly unknown[]): string {
  return items.map((item) => stringify(item) ?? "null").join("\n");
}

/**
 * Parses JSON Lines into an array, with one value for each line that is not blank.
 *
 * @throws SyntaxError for a malformed line. The message gives the line's number.
 * @example
 * ```ts
 * import { parseJsonL } from "@isobase/json/smartjson";
 *
 * parseJsonL('{"a":1}\n\n{"a":2}\n'); // => [{ a: 1 }, { a: 2 }]
 * ```
 */
export function parseJsonL(text: string): Parsed[] {
  return parseAllLines(text, new LineParser({}, reader.value));
}

/**
 * Checks whether `stringify` writes the same text for two values, so the order of keys does not
 * matter. As in smartjson, every Map and Set is written as `{}`, so their contents are not
 * compared.
 *
 * @throws What `stringify` throws, such as a TypeError for a circular structure.
 * @example
 * ```ts
 * import { deepEqualObjects } from "@isobase/json/smartjson";
 *
 * deepEqualObjects({ a: 1, b: 2 }, { b: 2, a: 1 }); // => true
 * ```
 */
export function deepEqualObjects(a: unknown, b: unknown): boolean {
  return stringify(a) === stringify(b);
}

/**
 * Checks whether two JSON Lines texts hold equal values in the same order. Blank lines, spacing and
 * the order of keys do not matter.
 *
 * @throws SyntaxError for a malformed line.
 * @example
 * ```ts
 * import { deepEqualJsonLStrings } from "@isobase/json/smartjson";
 *
 * deepEqualJsonLStrings('{"a":1,"b":2}\n', '{ "b": 2, "a": 1 }'); // => true
 * ```
 */
export function deepEqualJsonLStrings(a: string, b: string): boolean {
  return deepEqualObjects(parseJsonL(a), parseJsonL(b));
}
