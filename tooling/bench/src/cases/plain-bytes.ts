import {
  compareBytes,
  concatBytes,
  encodeUtf8,
  equalBytes,
  indexOfBytes,
  lastIndexOfBytes,
} from "@isobase/buffer";
import b4a from "b4a";
import { Buffer as PeerBuffer } from "buffer/";
import * as extras from "uint8array-extras";
import { type Case, type Job, OURS, ownCopy } from "../case";
import { randomBytes, SIZES, textMakers } from "../inputs";
import type { TargetId } from "../targets";

/** Each library gets the same two arrays, as the class that it works on. */
type Calls = Record<string, (a: never, b: never) => unknown>;

const bind = (run: Calls[string], a: never, b: never) => (): unknown => run(a, b);

/** As `concatBytes` gives it: plain, and out of the pool. */
function owned(joined: Buffer): Uint8Array {
  return joined.length === joined.buffer.byteLength
    ? new Uint8Array(joined.buffer)
    : new Uint8Array(joined);
}

const CALLS = {
  concat: {
    [OURS]: (a: Uint8Array, b: Uint8Array) => concatBytes([a, b]),
    b4a: (a: Buffer, b: Buffer) => b4a.concat([a, b]),
    extras: (a: Uint8Array, b: Uint8Array) => extras.concatUint8Arrays([a, b]),
    buffer: (a: Uint8Array, b: Uint8Array) => PeerBuffer.concat([a, b]),
    node: (a: Buffer, b: Buffer) => owned(Buffer.concat([a, b])),
  },
  equal: {
    [OURS]: equalBytes,
    b4a: b4a.equals,
    extras: extras.areUint8ArraysEqual,
    buffer: (a: PeerBuffer, b: PeerBuffer) => a.equals(b),
    node: (a: Buffer, b: Buffer) => a.equals(b),
  },
  compare: {
    [OURS]: compareBytes,
    b4a: b4a.compare,
    extras: extras.compareUint8Arrays,
    buffer: (a: PeerBuffer, b: PeerBuffer) => PeerBuffer.compare(a, b),
    node: (a: Buffer, b: Buffer) => Buffer.compare(a, b),
  },
  indexOf: {
    [OURS]: indexOfBytes,
    b4a: b4a.indexOf,
    extras: extras.indexOf,
    buffer: (a: PeerBuffer, b: PeerBuffer) => a.indexOf(b),
    node: (a: Buffer, b: Buffer) => a.indexOf(b),
  },
  lastIndexOf: {
    [OURS]: lastIndexOfBytes,
    b4a: b4a.lastIndexOf,
    buffer: (a: PeerBuffer, b: PeerBuffer) => a.lastIndexOf(b),
    node: (a: Buffer, b: Buffer) => a.lastIndexOf(b),
  },
} satisfies Record<string, Calls>;

const BOUNDARY = encodeUtf8("\r\n------WebKitFormBoundary7MA4YWxkTrZu0g");
const BLANK_LINE = encodeUtf8("\r\n\r\n");

function asClassOf(library: string, bytes: Uint8Array): Uint8Array {
  if (library === "buffer") return PeerBuffer.from(bytes);
  return library === "node" ? Buffer.from(bytes) : bytes.slice();
}

/** With the needle at the end that is searched last. */
function hiding(needle: Uint8Array, bytes: Uint8Array, call: string): Uint8Array[] {
  bytes.set(needle, call === "indexOf" ? bytes.length - needle.length : 0);
  return [bytes, needle];
}

export function plainBytesCases({ suite }: Job): Case[] {
  const isNode = suite === "node";
  const peers = isNode ? ["node"] : ["b4a", "extras", "buffer"];
  const text = (size: number): Uint8Array => encodeUtf8(textMakers([]).ASCII(size));

  const caseOf = (
    call: keyof typeof CALLS,
    label: string,
    make: () => Uint8Array[],
    target: TargetId = "plainBytes",
  ): Case => ({
    name: `bytes ${call} ${label}`,
    comparisons: [{ target: isNode ? "nodeBytes" : target, peers }],
    prepare() {
      const arrays = make();
      const contenders = Object.entries<Calls[string]>(CALLS[call])
        .filter(([library]) => library === OURS || peers.includes(library))
        .map(([library, run]) => {
          const [a, b] = arrays.map((bytes) => asClassOf(library, bytes));
          return [library, ownCopy(bind)(run, a as never, b as never)] as const;
        });
      return Object.fromEntries(contenders);
    },
  });

  const searches = ["indexOf", "lastIndexOf"] as const;
  const sized = (["32 B", "1 MB"] as const).flatMap((label) => [
    ...(["concat", "equal", "compare"] as const).map((call) =>
      caseOf(call, label, () => [text(SIZES[label]), text(SIZES[label])]),
    ),
    ...searches.map((call) =>
      caseOf(call, label, () => hiding(BLANK_LINE, text(SIZES[label]), call)),
    ),
  ]);
  const boundaries = Object.entries({ text, noise: randomBytes }).flatMap(([kind, make]) =>
    searches.map((call) =>
      caseOf(
        call,
        `a boundary in 1 MB of ${kind}`,
        () => hiding(BOUNDARY, make(SIZES["1 MB"]), call),
        "boundary",
      ),
    ),
  );
  return [...sized, ...boundaries];
}
