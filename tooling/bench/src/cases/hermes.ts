// Hermes gets few cases, and only peers that run there. A file of their own keeps the others out.

import { IsoBuffer } from "@isobase/buffer";
import { TypedEventEmitter } from "@isobase/events";
import { parse, stringify } from "@isobase/json";
import { Buffer as PeerBuffer } from "buffer/";
import EventEmitter3 from "eventemitter3";
import * as jsonBuffer from "json-buffer";
import { type Case, OURS } from "../case";
import { generatedPatches, randomBytes, records, SIZES, textMakers } from "../inputs";
import { replayer } from "./replayer";

const CLASSES = { [OURS]: IsoBuffer, buffer: PeerBuffer as unknown as typeof IsoBuffer };

function forEach<T>(
  contenders: Record<string, T>,
  prepare: (each: T) => () => unknown,
): Record<string, () => unknown> {
  return Object.fromEntries(
    Object.entries(contenders).map(([name, each]) => [name, prepare(each)]),
  );
}

function codecCases(label: keyof typeof SIZES): Case[] {
  const size = SIZES[label];
  const samples = [
    ...(["base64", "hex", "latin1"] as const).map(
      (encoding) => [encoding, "binary", () => randomBytes(size)] as const,
    ),
    ...["ASCII", "mixed", "CJK"].map(
      (kind) => ["utf8", kind, () => IsoBuffer.from(textMakers([])[kind](size))] as const,
    ),
  ];
  const comparisons: Case["comparisons"] = [{ target: "hermesCodecs", peers: ["buffer"] }];
  return samples.flatMap(([encoding, kind, makeBytes]): Case[] => [
    {
      name: `codec ${encoding} toText ${kind} ${label}`,
      comparisons,
      prepare: () =>
        forEach(CLASSES, (Class) => {
          const buffer = Class.from(makeBytes());
          return () => buffer.toString(encoding);
        }),
    },
    {
      name: `codec ${encoding} toBytes ${kind} ${label}`,
      comparisons,
      prepare() {
        const text = IsoBuffer.from(makeBytes()).toString(encoding);
        return forEach(CLASSES, (Class) => () => Class.from(text, encoding));
      },
    },
  ]);
}

function jsonCases(label: string, payloadOf: (id: number) => unknown): Case[] {
  globalThis.Buffer ??= PeerBuffer as never;
  const libraries = { [OURS]: { parse, stringify }, "json-buffer": jsonBuffer };
  const comparisons: Case["comparisons"] = [{ target: "hermesJson", peers: ["json-buffer"] }];
  return [
    {
      name: `json stringify ${label}`,
      comparisons,
      prepare() {
        const value = records(200, payloadOf);
        return forEach(libraries, (library) => () => library.stringify(value));
      },
    },
    {
      name: `json parse ${label}`,
      comparisons,
      prepare() {
        const text = stringify(records(200, payloadOf));
        return forEach(libraries, (library) => (): unknown => library.parse(text));
      },
    },
  ];
}

function emitCase(count: number): Case {
  const classes = { [OURS]: TypedEventEmitter, eventemitter3: EventEmitter3 } as object as Record<
    string,
    new () => never
  >;
  return {
    name: `emit to ${count}`,
    comparisons: [{ target: "hermesEmit", peers: ["eventemitter3"] }],
    prepare: () => forEach(classes, (Class) => replayer(new Class(), count, generatedPatches())),
  };
}

export function hermesCases(): Case[] {
  return [
    ...(["32 B", "1 KB", "64 KB"] as const).flatMap(codecCases),
    ...jsonCases("binary, 200 records of 256 B", () => PeerBuffer.from(randomBytes(256))),
    ...jsonCases("plain, 200 records", (id) => `edit number ${id}`),
    ...[1, 2, 5].map(emitCase),
  ];
}
