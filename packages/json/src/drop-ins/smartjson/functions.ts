import { decodeUtf8, encodeUtf8, fromBase64, toBase64Url } from "@isobase/buffer";
import { readerFor } from "../../formats/conventions";
import { nodeFormat } from "../../formats/node";
import { smartjsonFormat } from "../../formats/smartjson";
import { LineParser } from "../../lines/line-parser";
import { parseBlocks } from "../../lines/parse-json-lines";
import type { Parsed } from "../../platform-types";
import { stringifyNatively } from "../../text/native-json";
import { readTree } from "../../text/read-tree";
import { decode, type Reader } from "../../walk/decode";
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
  const writer = bytesOnlyWriter("smartjson");
  const { object: readNodeForm } = readerFor({ format: "node" });
  return {
    ...writer,
    marks: withNodeForm(writer.marks),
    object(node) {
      const bytes = readNodeForm!(node);
      return bytes ? (writer.binary(bytes, "Uint8Array") as object) : node;
    },
  };
}

function createReader(): Reader {
  const [ownForm, nodeForm] = [readerFor({ format: "smartjson" }), readerFor({ format: "node" })];
  return {
    ...ownForm,
    marks: withNodeForm(ownForm.marks),
    object: (node) => ownForm.object!(node) ?? nodeForm.object!(node),
  };
}

function listedFirst(keyOrder: readonly string[]): NonNullable<StableOptions["cmp"]> {
  const ranks = new Map(keyOrder.map((key, rank) => [key, rank]));
  const rankOf = ({ key }: KeyedValue): number => ranks.get(key) ?? keyOrder.length;
  return (a, b) => rankOf(a) - rankOf(b) || (a.key < b.key ? -1 : 1);
}

/** Native JSON cannot do this: it always puts keys such as "9" and "10" first, in numeric order. */
function writeOrdered(tree: unknown, cmp: NonNullable<StableOptions["cmp"]>): string | undefined {
  if (typeof tree !== "object" || !tree) return stringifyNatively(tree);
  if (Array.isArray(tree))
    return `[${Array.from(tree, (item) => writeOrdered(item, cmp) ?? "null").join()}]`;
  const members = Object.entries(tree as Record<string, unknown>)
    .map(([key, value]) => ({ key, value }))
    .filter(({ value }) => value !== undefined && typeof value !== "symbol")
    .sort(cmp)
    .map(({ key, value }) => `${stringifyNatively(key)}:${writeOrdered(value, cmp)}`);
  return `{${members.join()}}`;
}

/** JSON with sorted keys, those in `keyOrder` first, and with bytes as `EncodedBuffer` objects. */
export function stringify(
  value: unknown,
  keyOrder?: readonly string[] | null,
  options?: StableOptions | null,
): string {
  return writeOrdered(encode(value, createWriter()), options?.cmp || listedFirst(keyOrder || []))!;
}

/** Revives `EncodedBuffer` objects and Node's `{"type":"Buffer"}` ones as Uint8Arrays. */
export function parse(text: string | null): Parsed {
  return decode(readAnything(text), createReader());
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
  return parseBlocks([text], new LineParser({}, createReader()));
}

/** Whether both values give the same text. */
export function deepEqualObjects(a: unknown, b: unknown): boolean {
  return stringify(a) === stringify(b);
}

/** Whether both texts hold equal lines. */
export function deepEqualJsonLStrings(a: string, b: string): boolean {
  return deepEqualObjects(parseJsonL(a), parseJsonL(b));
}
