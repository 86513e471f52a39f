import { type Bytes, encodeUtf8 } from "@isobase/buffer";
import { parse, stringify } from "@isobase/json";
import { Buffer as PeerBuffer } from "buffer/";
import * as devalue from "devalue";
import * as jsonBuffer from "json-buffer";
import { type Case, type Job, OURS } from "../case";
import { type EditingTrace, randomBytes, records } from "../inputs";

type Build = (toBinary: (bytes: Bytes) => unknown) => unknown;

const PARSERS: Record<string, (text: string) => unknown> = {
  [OURS]: parse,
  devalue: devalue.parse,
  "json-buffer": jsonBuffer.parse,
  native: JSON.parse,
};

function pair(
  label: string,
  makeWriters: () => Record<string, () => string>,
  comparisons: [Case["comparisons"], Case["comparisons"]],
): Case[] {
  const makeReaders = (): Record<string, () => unknown> => {
    const texts = Object.entries(makeWriters()).map(([name, write]) => [name, write()] as const);
    return Object.fromEntries(texts.map(([name, text]) => [name, () => PARSERS[name](text)]));
  };
  return [
    {
      name: `json stringify ${label}`,
      comparisons: comparisons[0],
      minCalls: 4,
      prepare: makeWriters,
      interpret: (text, name) => PARSERS[name](text as string),
    },
    { name: `json parse ${label}`, comparisons: comparisons[1], minCalls: 4, prepare: makeReaders },
  ];
}

function binaryCases(label: string, build: Build): Case[] {
  const makeWriters = (): Record<string, () => string> => {
    // json-buffer needs a global Buffer, which its users in browsers take from `buffer`.
    globalThis.Buffer ??= PeerBuffer as never;
    const [withBytes, withBuffers] = [
      build((bytes) => bytes),
      build((bytes) => Buffer.from(bytes)),
    ];
    return {
      [OURS]: () => stringify(withBytes),
      devalue: () => devalue.stringify(withBytes),
      "json-buffer": () => jsonBuffer.stringify(withBuffers),
    };
  };
  return pair(`binary, ${label}`, makeWriters, [
    [
      { target: "stringifyDevalue", peers: ["devalue"] },
      { target: "stringifyJsonBuffer", peers: ["json-buffer"] },
    ],
    [
      { target: "parseDevalue", peers: ["devalue"] },
      { target: "parseJsonBuffer", peers: ["json-buffer"] },
    ],
  ]);
}

function plainCases(label: string, build: () => unknown): Case[] {
  const makeWriters = (): Record<string, () => string> => {
    const value = build();
    return { [OURS]: () => stringify(value), native: () => JSON.stringify(value) };
  };
  const inDefaultFormat = pair(`plain, ${label}`, makeWriters, [
    [{ target: "stringifyPlain", peers: ["native"] }],
    [{ target: "parsePlain", peers: ["native"] }],
  ]);
  return [...inDefaultFormat, plainFormatCase(label, build)];
}

function plainFormatCase(label: string, build: () => unknown): Case {
  return {
    name: `json parse plain format, ${label}`,
    comparisons: [{ target: "parsePlainFormat", peers: ["native"] }],
    minCalls: 4,
    prepare() {
      const text = JSON.stringify(build());
      return {
        [OURS]: (): unknown => parse(text, { format: "plain" }),
        native: (): unknown => JSON.parse(text),
      };
    },
  };
}

export function jsonCases({ traces }: Job): Case[] {
  return [
    ...binaryCases("1,000 records of 256 B", (toBinary) =>
      records(1000, () => toBinary(randomBytes(256))),
    ),
    ...plainCases("1,000 records", () => records(1000, (id) => `edit number ${id}`)),
    ...traces.flatMap(({ name, json }) => [
      ...binaryCases(name, (toBinary) => {
        const trace = JSON.parse(json) as EditingTrace;
        return { ...trace, endContent: toBinary(encodeUtf8(trace.endContent)) };
      }),
      ...plainCases(name, () => JSON.parse(json)),
    ]),
  ];
}
