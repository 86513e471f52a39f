import { IsoBuffer } from "@isobase/buffer";
import { Buffer as PeerBuffer } from "buffer/";
import { type Case, OURS, ownCopy } from "../case";
import { randomBytes, SIZES, textMakers } from "../inputs";

type Work = (buffer: IsoBuffer, twin: IsoBuffer, type: typeof IsoBuffer) => unknown;

const NUMBER_TYPES = [
  "UInt8",
  "Int16BE",
  "UInt32LE",
  "FloatLE",
  "DoubleBE",
  "BigUInt64LE",
  "IntBE",
];

function numberWork(verb: "read" | "write", type: string): Work {
  const value = type.startsWith("Big") ? "12345678901234n" : "at & 127";
  const args = [...(verb === "write" ? [value] : []), "at", ...(type === "IntBE" ? [5] : [])];
  return (0, eval)(`(buffer) => {
    let hits = 0;
    for (let at = 0; at < buffer.length - 8; at++) if (buffer.${verb}${type}(${args.join()}) > 99) hits++;
    return [hits, buffer];
  }`) as Work;
}

const SIZED_WORK: Record<string, Work> = {
  "indexOf text": (buffer) => buffer.indexOf("the end"),
  "indexOf byte": (buffer) => buffer.indexOf(0),
  equals: (buffer, twin) => buffer.equals(twin),
  compare: (buffer, twin) => buffer.compare(twin),
  concat: (buffer, twin, type) => type.concat([buffer, twin]),
  subarray: (buffer) => buffer.subarray(4, -4),
};

function methodCase(name: string, work: Work, makeBytes: () => Uint8Array): Case {
  const runOn = (type: typeof IsoBuffer): (() => unknown) => {
    const [run, buffer, twin] = [ownCopy(work), type.from(makeBytes()), type.from(makeBytes())];
    return () => run(buffer, twin, type);
  };
  return {
    name: `method ${name}`,
    comparisons: [{ target: "methods", peers: ["buffer"] }],
    prepare: () => ({ [OURS]: runOn(IsoBuffer), buffer: runOn(PeerBuffer as never) }),
  };
}

export function methodCases(): Case[] {
  const numbers = NUMBER_TYPES.flatMap((type) =>
    (["read", "write"] as const).map((verb) =>
      methodCase(verb + type, numberWork(verb, type), () => randomBytes(SIZES["1 KB"])),
    ),
  );
  const sized = Object.entries(SIZED_WORK).flatMap(([name, work]) =>
    Object.entries(SIZES).map(([label, size]) =>
      methodCase(`${name} ${label}`, work, () => IsoBuffer.from(textMakers([]).ASCII(size))),
    ),
  );
  return [...numbers, ...sized];
}
