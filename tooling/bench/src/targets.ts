export interface Target {
  work: string;
  peer: string;
  /** The most that our time may be, divided by the peer's. Absent for a row that is only reported. */
  max?: number;
  /** Whether the geometric mean of the cases must meet it, and not each of them. */
  isMean?: boolean;
}

const table = {
  codecs: {
    work: "Browser codecs, 1 KB and up",
    peer: "the fastest peer or native call",
    max: 1.15,
  },
  codecsMean: { work: "The same, geometric mean", peer: "buffer", max: 0.15, isMean: true },
  utf8Encode: {
    work: "UTF-8 encoding, large non-ASCII text",
    peer: "TextEncoder.encode",
    max: 0.7,
  },
  shortCodecs: { work: "Browser codecs, 32 B", peer: "buffer", max: 1 },
  methods: { work: "Buffer methods", peer: "buffer", max: 1 },
  plainCodecs: { work: "Codecs with native paths off", peer: "buffer", max: 1 },
  nodeFunctions: { work: "Functions on Node, 1 KB and up", peer: "Buffer", max: 1.1 },
  nodeOwned: { work: "stringToBuffer on Node", peer: "Buffer, copied out of its pool" },
  nodeStrict: { work: "Strict codecs on Node, 1 KB and up", peer: "@exodus/bytes", max: 1.1 },
  stringifyDevalue: { work: "stringify with binary", peer: "devalue", max: 0.3 },
  parseDevalue: { work: "parse with binary", peer: "devalue", max: 0.75 },
  stringifyJsonBuffer: { work: "stringify with binary", peer: "json-buffer", max: 0.25 },
  parseJsonBuffer: { work: "parse with binary", peer: "json-buffer", max: 0.25 },
  stringifyPlain: { work: "stringify on plain data", peer: "native JSON", max: 1.35 },
  parsePlain: { work: "parse on plain data", peer: "native JSON", max: 1.35 },
  emit: { work: "emit", peer: "eventemitter3", max: 1.1 },
  emitEvents: { work: "emit", peer: "events" },
  emitTseep: { work: "emit", peer: "tseep" },
  heap: { work: "Heap, fill and drain", peer: "tinyqueue or fastpriorityqueue", max: 1.25 },
  heapFluid: { work: "The same, and update and remove", peer: "Fluid's Heap", max: 0.6 },
  sequence: { work: "SequenceTracker lookup", peer: "Fluid's RangeTracker", max: 0.01 },
  macrotasks: { work: "A chain of macrotasks", peer: "MessageChannel", max: 1.3 },
  macrotasksTimeout: { work: "A chain of macrotasks", peer: "setTimeout" },
  sha1: { work: "SHA-1 of 1 MB", peer: "Fluid's hashFile", max: 0.2 },
};

export type TargetId = keyof typeof table;
export const targets: Record<TargetId, Target> = table;
