import { bufferToString, type Bytes, stringToBuffer } from "@isobase/buffer";
import type { Trace } from "./case";

export const SIZES = { "32 B": 32, "1 KB": 1024, "64 KB": 65_536, "1 MB": 1_048_576 };

export interface EditingTrace {
  endContent: string;
  txns: { patches: [position: number, deleted: number, inserted: string][] }[];
}

/** Returns pseudo-random integers below 2³⁰. They are the same on every run. */
export function randomIntegers(count: number): number[] {
  let state = 1;
  return Array.from({ length: count }, () => (state = (state * 48_271) % 2_147_483_647) >> 1);
}

export function randomBytes(size: number): Bytes {
  return Uint8Array.from(randomIntegers(size), (value) => value >> 8);
}

const VOCABULARIES = {
  ASCII: "the quick brown fox jumps over a lazy dog, twice. 1024 times\n".split(" "),
  mixed: "the naïve café owner said Grüße and paid 5 € — привет 👋 then left for home".split(" "),
  CJK: "協同 編集する 文書は どの環境でも 同じ答えを 返します。 文字编码 바이트".split(" "),
};

/**
 * Repeats and truncates `source` so that its UTF-8 encoding has between `size - 3` and `size`
 * bytes.
 */
function cut(source: string, size: number): string {
  const bytes = stringToBuffer(source.repeat(Math.ceil(size / source.length))).slice(0, size);
  return bufferToString(bytes).replace(/\ufffd$/, "");
}

export function textMakers(traces: Trace[]): Record<string, (size: number) => string> {
  const generated = Object.entries(VOCABULARIES).map(([kind, words]) => {
    const make = (size: number): string =>
      cut(
        randomIntegers(size / 2)
          .map((n) => words[(n + 1) % words.length])
          .join(kind === "CJK" ? "" : " "),
        size,
      );
    return [kind, make] as const;
  });
  const real = traces.map(
    ({ name, json }) =>
      [name, (size: number) => cut((JSON.parse(json) as EditingTrace).endContent, size)] as const,
  );
  return Object.fromEntries([...generated, ...real]);
}

export function records(count: number, payloadOf: (id: number) => unknown): unknown[] {
  const words = textMakers([]).mixed(4096).split(" ");
  return Array.from({ length: count }, (_, id) => ({
    id,
    type: "op",
    clientId: `client-${id % 7}`,
    timestamp: 1_700_000_000_000 + id * 37,
    tags: words.slice(id % 100, (id % 100) + 3),
    contents: { isLocal: id % 2 === 0, payload: payloadOf(id) },
  }));
}

export type Patch = EditingTrace["txns"][number]["patches"][number];

export function generatedPatches(): Patch[] {
  return randomIntegers(10_000).map((n) => [n & 0xffff, n & 1, "x"]);
}

/**
 * Returns JSON Lines inputs: one of generated records, and one of the first trace's edits if there
 * is a trace.
 */
export function lineSamples(traces: Trace[]): [label: string, makeText: () => string][] {
  const toLines = (values: unknown[]): string =>
    values.map((value) => `${JSON.stringify(value)}\n`).join("");
  const ofTrace = ({ name, json }: Trace): [string, () => string] => [
    name,
    () => toLines((JSON.parse(json) as EditingTrace).txns),
  ];
  return [
    ["10,000 records", () => toLines(records(10_000, (id) => `edit number ${id}`))],
    ...traces.slice(0, 1).map(ofTrace),
  ];
}

export function inChunks<T extends Uint8Array>(bytes: T, size: number): T[] {
  const chunkAt = (_: unknown, index: number): T =>
    bytes.subarray(index * size, (index + 1) * size) as T;
  return Array.from({ length: Math.ceil(bytes.length / size) }, chunkAt);
}

export function largeBlob(): Blob {
  return new Blob(Array<Bytes>(200).fill(randomBytes(1_000_000)));
}
