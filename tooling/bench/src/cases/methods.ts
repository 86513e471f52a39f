import { IsoBuffer } from "@isobase/buffer";
import { Buffer as PeerBuffer } from "buffer/";
import { type Case, OURS, ownCopy } from "../case";
import { randomBytes, SIZES, textMakers } from "../inputs";

interface Input {
  type: typeof IsoBuffer;
  /** ASCII text, and `twin` a copy of it. */
  buffer: IsoBuffer;
  twin: IsoBuffer;
  text: string;
  numbers: number[];
  /** The 25 bytes at its start, and those at its end. */
  head: IsoBuffer;
  tail: IsoBuffer;
}

type Work = (input: Input) => unknown;

/** The first word of each name is the method. Other encodings are among the codecs' cases. */
const WORK: Record<string, Work> = {
  alloc: ({ type, buffer }) => type.alloc(buffer.length),
  "alloc filled": ({ type, buffer }) => type.alloc(buffer.length, 7),
  allocUnsafe: ({ type, buffer }) => type.allocUnsafe(buffer.length),
  allocUnsafeSlow: ({ type, buffer }) => type.allocUnsafeSlow(buffer.length),
  "from a buffer": ({ type, buffer }) => type.from(buffer),
  "from an array": ({ type, numbers }) => type.from(numbers),
  "from an ArrayBuffer": ({ type, buffer }) => type.from(buffer.buffer, 4),
  "from text": ({ type, text }) => type.from(text),
  byteLength: ({ type, text }) => type.byteLength(text),
  concat: ({ type, buffer, twin }) => type.concat([buffer, twin]),
  "concat cut": ({ type, buffer, twin }) => type.concat([buffer, twin], buffer.length + 4),
  "compare two": ({ type, buffer, twin }) => type.compare(buffer, twin),
  isBuffer: ({ type, buffer }) => type.isBuffer(buffer),
  isEncoding: ({ type }) => type.isEncoding("base64"),

  compare: ({ buffer, twin }) => buffer.compare(twin),
  "compare ranges": ({ buffer, twin }) => buffer.compare(twin, 4, twin.length, 4, twin.length),
  equals: ({ buffer, twin }) => buffer.equals(twin),
  copy: ({ buffer, twin }) => buffer.copy(twin),
  "copy a range": ({ buffer, twin }) => buffer.copy(twin, 4, 4, twin.length - 4),
  "fill byte": ({ buffer }) => buffer.fill(7),
  "fill text": ({ buffer }) => buffer.fill("abc"),
  "fill bytes": ({ buffer, head }) => buffer.fill(head),
  includes: ({ buffer }) => buffer.includes("the end"),
  "indexOf text": ({ buffer }) => buffer.indexOf("the end"),
  "indexOf bytes": ({ buffer, tail }) => buffer.indexOf(tail),
  "indexOf byte": ({ buffer }) => buffer.indexOf(0),
  "lastIndexOf text": ({ buffer }) => buffer.lastIndexOf("the end"),
  "lastIndexOf bytes": ({ buffer, head }) => buffer.lastIndexOf(head),
  "lastIndexOf byte": ({ buffer }) => buffer.lastIndexOf(0),
  slice: ({ buffer }) => buffer.slice(4, -4),
  subarray: ({ buffer }) => buffer.subarray(4, -4),
  swap16: ({ buffer }) => buffer.swap16(),
  swap32: ({ buffer }) => buffer.swap32(),
  swap64: ({ buffer }) => buffer.swap64(),
  inspect: ({ buffer }) => (buffer as unknown as { inspect(): string }).inspect().slice(0, 50),
  toJSON: ({ buffer }) => buffer.toJSON().data.length,
  toLocaleString: ({ buffer }: Input) => buffer.toLocaleString(),
  "toString a range": ({ buffer }) => buffer.toString("utf8", 4),
  write: ({ buffer, text }) => buffer.write(text),
  "write latin1": ({ buffer, text }) => buffer.write(text, "latin1"),
};

/** However long the buffer, a number method is called at about this many places in it. */
const NUMBER_PLACES = 1024;

function numberWork(method: string): Work {
  const value = method.includes("Big") ? "12345678901234n" : "at & 127";
  const takesLength = /Int[LB]E$/.test(method);
  const args = [...(method.startsWith("write") ? [value] : []), "at", ...(takesLength ? [5] : [])];
  return (0, eval)(`({ buffer }) => {
    const step = Math.ceil(buffer.length / ${NUMBER_PLACES});
    let hits = 0;
    for (let at = 0; at < buffer.length - 8; at += step) if (buffer.${method}(${args.join()}) > 99) hits++;
    return [hits, buffer];
  }`) as Work;
}

function inputFor(type: typeof IsoBuffer, text: string, bytes: Uint8Array): Input {
  const [buffer, twin] = [type.from(bytes), type.from(bytes)];
  const [head, tail] = [type.from(bytes.subarray(0, 25)), type.from(bytes.subarray(-25))];
  return { type, buffer, twin, text, numbers: [...bytes], head, tail };
}

const isNumberMethod = (name: string): boolean => /^(read|write)[A-Z]/.test(name);

function methodCase(name: string, work: Work, label: keyof typeof SIZES): Case {
  return {
    name: `method ${name} ${label}`,
    comparisons: [{ target: "methods", peers: ["buffer"] }],
    prepare() {
      const text = textMakers([]).ASCII(SIZES[label]);
      const bytes = isNumberMethod(name) ? randomBytes(SIZES[label]) : IsoBuffer.from(text);
      const runOn = (type: typeof IsoBuffer): (() => unknown) => {
        const [run, input] = [ownCopy(work), inputFor(type, text, bytes)];
        return () => run(input);
      };
      return { [OURS]: runOn(IsoBuffer), buffer: runOn(PeerBuffer as never) };
    },
  };
}

/** Every method that `buffer` has. Those spelt `Uint` are the same functions as those with `UInt`. */
export function methodCases(): Case[] {
  const methods = [PeerBuffer, PeerBuffer.prototype]
    .flatMap((owner) => Object.entries(owner))
    .filter(([name, member]) => typeof member === "function" && !name.includes("Uint"))
    .map(([name]) => name);
  const numbers = methods.filter(isNumberMethod).map((name) => [name, numberWork(name)] as const);
  const works = [...Object.entries(WORK), ...numbers];

  const timed = new Set(works.map(([name]) => name.split(" ")[0]));
  const untimed = methods.filter((name) => !timed.has(name));
  if (untimed.length > 0) throw new Error(`No case times ${untimed.join(", ")}`);
  return works.flatMap(([name, work]) =>
    (["32 B", "1 KB", "1 MB"] as const).map((label) => methodCase(name, work, label)),
  );
}
