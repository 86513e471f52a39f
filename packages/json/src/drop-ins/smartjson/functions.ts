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
  /** Orders an object's members, in place of `keyOrder`. */
  cmp?: (a: KeyedValue, b: KeyedValue) => number;
  /** Accepted as in smartjson, where it has no effect either. */
  cycles?: boolean;
}

function withNodeForm(marks: Marks): Marks {
  return {
    ...marks,
    wrapperTypes: [smartjsonFormat, nodeFormat].map(({ wrappers }) => wrappers!.type),
  };
}

/** smartjson also takes an object in Node's form for the bytes that it stands for. */
function createWriter(): Writer {
  const bytesOnly = bytesOnlyWriter("smartjson");
  const { object: readNodeForm } = readerFor({ format: "node" });
  return {
    ...bytesOnly,
    marks: withNodeForm(bytesOnly.marks),
    object(node) {
      const bytes = readNodeForm!(node);
      return bytes ? (bytesOnly.binary(bytes, "Uint8Array") as object) : node;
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

/** Native JSON cannot do this: it always puts keys such as "9" and "10" first, in numeric order. */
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

/** JSON with sorted keys, those in `keyOrder` first, and with bytes as `EncodedBuffer` objects. */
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

/** Revives `EncodedBuffer` objects and Node's `{"type":"Buffer"}` ones as Uint8Arrays. */
export function parse(text: string | null): Parsed {
  return decodeFresh(readAnything(text), reader.value);
}

/** `stringify`, indented by two spaces. */
export function stringifyPretty(value: unknown): string {
  return stringifyNatively(readTree(stringify(value)), 2);
}

/** `stringify`, as URL-safe base64. */
export function stringifyBase64(...args: Parameters<typeof stringify>): string {
  return toBase64Url(encodeUtf8(stringify(...args)));
}

/** Parses JSON that is in base64 of either alphabet. */
export function parseBase64(base64: string): Parsed {
  return parse(decodeUtf8(fromBase64(base64.replaceAll("-", "+").replaceAll("_", "/"))));
}

/** One line for each item, with no newline at the end. */
export function stringifyJsonL(items: readonly unknown[]): string {
  return items.map((item) => stringify(item) ?? "null").join("\n");
}

/** The value of each line that is not blank. */
export function parseJsonL(text: string): Parsed[] {
  return parseAllLines(text, new LineParser({}, reader.value));
}

/** Whether both values give the same text. */
export function deepEqualObjects(a: unknown, b: unknown): boolean {
  return stringify(a) === stringify(b);
}

/** Whether both texts hold equal lines. */
export function deepEqualJsonLStrings(a: string, b: string): boolean {
  return deepEqualObjects(parseJsonL(a), parseJsonL(b));
}
