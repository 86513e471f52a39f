import * as exodusBase64 from "@exodus/bytes/base64.js";
import * as exodusHex from "@exodus/bytes/hex.js";
import { latin1fromString, latin1toString } from "@exodus/bytes/single-byte.js";
import { utf16fromString, utf16toString } from "@exodus/bytes/utf16.js";
import * as exodusUtf8 from "@exodus/bytes/utf8.js";
import * as isobase from "@isobase/buffer";
import { Buffer as PeerBuffer } from "buffer/";
import { IsoBuffer as FluidBuffer } from "fluid-common-utils-original";
import { type Case, type Comparison, type Job, OURS } from "../case";
import { randomBytes, SIZES, textMakers } from "../inputs";

const { IsoBuffer } = isobase;

type Encoding = "base64" | "base64url" | "hex" | "utf8" | "latin1" | "utf16le";

interface Codec {
  toText?: (bytes: isobase.Bytes) => string;
  toBytes?: (text: string) => Uint8Array;
}

interface Sample {
  label: string;
  encoding: Encoding;
  size: number;
  isLargeNonAscii: boolean;
  makeBytes: () => Uint8Array;
}

const exodus: Record<Encoding, Codec> = {
  base64: { toText: exodusBase64.toBase64, toBytes: exodusBase64.fromBase64 },
  base64url: { toText: exodusBase64.toBase64url, toBytes: exodusBase64.fromBase64url },
  hex: { toText: exodusHex.toHex, toBytes: exodusHex.fromHex },
  utf8: { toText: exodusUtf8.utf8toString, toBytes: exodusUtf8.utf8fromString },
  latin1: { toText: latin1toString, toBytes: latin1fromString },
  utf16le: {
    toText: (bytes) => utf16toString(bytes, "uint8-le"),
    toBytes: (text) => utf16fromString(text, "uint8-le"),
  },
};

const strict: Partial<Record<Encoding, Codec>> = {
  base64: { toText: isobase.toBase64, toBytes: isobase.fromBase64 },
  base64url: { toText: isobase.toBase64Url, toBytes: isobase.fromBase64Url },
  hex: { toText: isobase.toHex, toBytes: isobase.fromHex },
  utf8: { toText: isobase.decodeUtf8, toBytes: isobase.encodeUtf8 },
};

function nativeCodecs(): Partial<Record<Encoding, Codec>> {
  type Methods = Record<string, (options?: object) => string>;
  const statics = Uint8Array as unknown as Record<
    string,
    (text: string, options?: object) => Uint8Array
  >;
  const url = { alphabet: "base64url", omitPadding: true };
  const [encoder, utf8, utf16] = [
    new TextEncoder(),
    new TextDecoder(),
    new TextDecoder("utf-16le"),
  ];
  return {
    base64: {
      toText: (bytes) => (bytes as unknown as Methods).toBase64(),
      toBytes: (text) => statics.fromBase64(text),
    },
    base64url: {
      toText: (bytes) => (bytes as unknown as Methods).toBase64(url),
      toBytes: (text) => statics.fromBase64(text, url),
    },
    hex: {
      toText: (bytes) => (bytes as unknown as Methods).toHex(),
      toBytes: (text) => statics.fromHex(text),
    },
    utf8: { toText: (bytes) => utf8.decode(bytes), toBytes: (text) => encoder.encode(text) },
    utf16le: { toText: (bytes) => utf16.decode(bytes) },
  };
}

function samples({ traces }: Job): Sample[] {
  const texts = textMakers(traces);
  return Object.entries(SIZES).flatMap(([sizeName, size]) => {
    const sample = (encoding: Encoding, kind: string, makeBytes: () => Uint8Array): Sample => ({
      label: `${kind} ${sizeName}`,
      encoding,
      size,
      isLargeNonAscii:
        encoding === "utf8" && size >= SIZES["64 KB"] && (kind === "mixed" || kind === "CJK"),
      makeBytes,
    });
    const kinds = Object.keys(texts).filter(
      (kind) => size === SIZES["64 KB"] || !traces.some(({ name }) => name === kind),
    );
    return [
      ...(["base64", "base64url", "hex", "latin1"] as const).map((encoding) =>
        sample(encoding, "binary", () => randomBytes(size)),
      ),
      sample("latin1", "ASCII", () => IsoBuffer.from(texts.ASCII(size))),
      ...kinds.map((kind) => sample("utf8", kind, () => IsoBuffer.from(texts[kind](size)))),
      ...["ASCII", "CJK"].map((kind) =>
        sample("utf16le", kind, () =>
          IsoBuffer.from(texts[kind](size * 2).slice(0, size / 2), "utf16le"),
        ),
      ),
    ];
  });
}

/** Both directions of a sample, for each codec that `codecsFor` offers on its bytes. */
function bothWays(
  prefix: string,
  { label, encoding, makeBytes }: Sample,
  codecsFor: (bytes: isobase.Bytes) => Record<string, Codec | undefined>,
  comparisonsFor: (direction: keyof Codec) => Comparison[],
): Case[] {
  return (["toText", "toBytes"] as const).map((direction) => ({
    name: `${prefix} ${encoding} ${direction} ${label}`,
    comparisons: comparisonsFor(direction),
    prepare() {
      const bytes = new Uint8Array(makeBytes());
      const input = direction === "toText" ? bytes : isobase.bufferToString(bytes, encoding);
      const entries = Object.entries(codecsFor(bytes)).map(([name, codec]) => {
        const convert = codec?.[direction] as ((input: unknown) => unknown) | undefined;
        return [name, convert && (() => convert(input))] as const;
      });
      return Object.fromEntries(entries);
    },
  }));
}

interface BufferClass {
  from(value: unknown, encoding?: string): Uint8Array & { toString(encoding: string): string };
}

function throughClass(type: unknown, bytes: Uint8Array, encoding: string): Required<Codec> {
  const buffer = (type as BufferClass).from(bytes);
  return {
    toText: () => buffer.toString(encoding),
    toBytes: (text) => (type as BufferClass).from(text, encoding),
  };
}

/** The `buffer` package has no base64url. Its base64 reads it, and its users patch up what it writes. */
function throughPeerBuffer(bytes: isobase.Bytes, encoding: Encoding): Codec {
  if (encoding !== "base64url") return throughClass(PeerBuffer, bytes, encoding);
  const { toText, toBytes } = throughClass(PeerBuffer, bytes, "base64");
  return {
    toBytes,
    toText: () => toText(bytes).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, ""),
  };
}

export function browserCodecCases(job: Job): Case[] {
  const hasNatives = job.suite === "browser";
  return samples(job).flatMap((sample) => {
    const { encoding, size, isLargeNonAscii } = sample;
    const isShort = size < SIZES["1 KB"];
    const codecsFor = (bytes: isobase.Bytes): Record<string, Codec | undefined> => ({
      [OURS]: throughClass(IsoBuffer, bytes, encoding),
      buffer: throughPeerBuffer(bytes, encoding),
      ...(hasNatives &&
        !isShort && {
          fluid:
            encoding === "utf8" || encoding === "base64"
              ? throughClass(FluidBuffer, bytes, encoding)
              : undefined,
          exodus: exodus[encoding],
          native: nativeCodecs()[encoding],
        }),
    });
    return bothWays(hasNatives ? "codec" : "plain", sample, codecsFor, (direction) => {
      if (!hasNatives || isShort)
        return [{ target: hasNatives ? "shortCodecs" : "plainCodecs", peers: ["buffer"] }];
      const comparisons: Comparison[] = [
        { target: "codecs", peers: ["buffer", "fluid", "exodus", "native"] },
        { target: "codecsMean", peers: ["buffer"] },
      ];
      if (isLargeNonAscii && direction === "toBytes")
        comparisons.push({ target: "utf8Encode", peers: ["native"] });
      return comparisons;
    });
  });
}

export function olderBrowserCodecCases(job: Job): Case[] {
  return samples(job)
    .filter(({ encoding, size }) => /base64|hex/.test(encoding) && size >= SIZES["1 KB"])
    .flatMap((sample) => {
      const codecs = { [OURS]: strict[sample.encoding], exodus: exodus[sample.encoding] };
      return bothWays(
        "older",
        sample,
        () => codecs,
        () => [{ target: "olderCodecs", peers: ["exodus"] }],
      );
    });
}

export function nodeCodecCases(job: Job): Case[] {
  return samples(job)
    .filter(({ size }) => size >= SIZES["1 KB"])
    .flatMap((sample) => {
      const { encoding } = sample;
      const owned = (text: string): ArrayBuffer =>
        isobase.Uint8ArrayToArrayBuffer(Buffer.from(text, encoding));
      const functions = bothWays(
        "function",
        sample,
        (bytes) => {
          const buffer = Buffer.from(bytes);
          return {
            [OURS]: {
              toText: () => isobase.bufferToString(buffer, encoding),
              toBytes: (text) => isobase.stringToBuffer(text, encoding) as never,
            },
            Buffer: { toText: () => buffer.toString(encoding), toBytes: owned as never },
          };
        },
        () => [{ target: "nodeFunctions", peers: ["Buffer"] }],
      );
      if (!strict[encoding]) return functions;
      const codecs = { [OURS]: strict[encoding], exodus: exodus[encoding] };
      return [
        ...functions,
        ...bothWays(
          "strict",
          sample,
          () => codecs,
          () => [{ target: "nodeStrict", peers: ["exodus"] }],
        ),
      ];
    });
}
