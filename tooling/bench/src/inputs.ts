import { bufferToString, type Bytes, stringToBuffer } from "@isobase/buffer";
import type { Trace } from "./case";

export const SIZES = { "32 B": 32, "1 KB": 1024, "64 KB": 65_536, "1 MB": 1_048_576 };

export interface EditingTrace {
  endContent: string;
  txns: { patches: [position: number, deleted: number, inserted: string][] }[];
}

/** The same numbers below 2³⁰ on every run. */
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

/** Text of at most `size` bytes of UTF-8, and no more than three fewer. */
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
