export interface Target {
  work: string;
  peer: string;
  /**
   * The highest acceptable ratio of isobase's time to the peer's. A row without it has no target.
   */
  max?: number;
  /** Whether `max` applies to every case in the row. By default it applies only to their mean. */
  isPerCase?: boolean;
  /** Whether the row appears only in the command's output, and not in docs/performance.md. */
  isDetail?: boolean;
}

const isDetail = true;
const isPerCase = true;

const table = {
  codecsMean: {
    work: "Bytes to text and back, 1 KB and up",
    peer: "buffer",
    max: 0.15,
  },
  codecs: { work: "The same", peer: "the fastest peer or native call", max: 1.15 },
  utf8Encode: {
    work: "UTF-8 encoding, large non-ASCII text",
    peer: "TextEncoder.encode",
    max: 0.7,
    isDetail,
  },
  shortCodecs: { work: "The same, 32 bytes", peer: "buffer", max: 1 },
  olderCodecs: { work: "Base64 and hex in older browsers", peer: "@exodus/bytes", max: 1.15 },
  plainCodecs: { work: "Codecs with every native path off", peer: "buffer", max: 1, isDetail },
  nodeFunctions: {
    work: "Conversion functions on Node",
    peer: "Buffer, owning its result",
    max: 1.1,
  },
  nodeStrict: { work: "Strict codecs on Node", peer: "@exodus/bytes", max: 1.1, isDetail },
  methods: { work: "Buffer's methods", peer: "buffer", max: 1.15, isPerCase },
  plainBytes: { work: "Functions for plain bytes", peer: "the fastest peer", max: 1.15, isPerCase },
  nodeBytes: { work: "The same on Node", peer: "Buffer", max: 1.15, isPerCase },
  boundary: { work: "Finding a boundary in 1 MB", peer: "the fastest peer", max: 0.2, isPerCase },
  protobufjs: { work: "protobufjs, reading and writing", peer: "itself on buffer", max: 1 },
  msgpackr: { work: "msgpackr, reading and writing", peer: "itself on buffer", max: 1 },
  iconv: { work: "iconv-lite, reading and writing", peer: "itself on buffer", max: 1 },
  decoder: { work: "Decoding text in chunks", peer: "string_decoder", max: 1.1 },
  stringifyJsonBuffer: { work: "Writing JSON with binary data", peer: "json-buffer", max: 0.25 },
  parseJsonBuffer: { work: "Reading JSON with binary data", peer: "json-buffer", max: 0.25 },
  stringifyDevalue: { work: "Writing JSON with binary data", peer: "devalue", max: 0.3, isDetail },
  parseDevalue: { work: "Reading JSON with binary data", peer: "devalue", max: 0.75, isDetail },
  stringifyPlain: { work: "Writing plain JSON", peer: "JSON.stringify", max: 1.25 },
  parsePlain: { work: "Reading plain JSON", peer: "JSON.parse", max: 1.3 },
  parsePlainFormat: { work: 'Reading with `format: "plain"`', peer: "JSON.parse", max: 1.15 },
  parseLines: { work: "JSON Lines from a string", peer: "split and JSON.parse", max: 1.3 },
  readLines: { work: "JSON Lines from a stream", peer: "split2 or readline", max: 1.1 },
  emit: { work: "Emitting events", peer: "eventemitter3", max: 1.1 },
  emitEvents: { work: "Emitting events", peer: "events", isDetail },
  emitTseep: { work: "Emitting events", peer: "tseep", isDetail },
  heapBy: { work: "A heap ordered by a number", peer: "fastpriorityqueue" },
  heapByFlat: { work: "A heap ordered by a number", peer: "flatqueue", isDetail },
  heap: { work: "A heap with a comparer", peer: "fastpriorityqueue" },
  heapFluid: { work: "The same, drained and updated", peer: "Fluid's Heap", max: 1 },
  fluidDeferred: { work: "Fluid drop-in: a Deferred, resolved", peer: "the original", max: 1.25 },
  fluidEmitter: { work: "Fluid drop-in: a new emitter", peer: "the original" },
  fluidOnOff: { work: "Fluid drop-in: `on`, then `off`", peer: "the original" },
  fluidRestart: { work: "Fluid drop-in: restarting a Timer", peer: "the original" },
  fluidDropIn: { work: "Fluid drop-in: other everyday calls", peer: "the original", max: 1 },
  jsonBufferDropIn: { work: "json-buffer drop-in, everyday calls", peer: "the original", max: 1 },
  smartjsonDropIn: { work: "smartjson drop-in, everyday calls", peer: "the original", max: 1 },
  unpack: { work: "Unpacking 20,000 small arrays", peer: "tar-stream", max: 1.5 },
  packStream: { work: "Packing 20,000 small arrays", peer: "tar-stream", max: 1.5 },
  archiveGrowth: { work: "Those two, for growth", peer: "itself on 2,000", max: 12 },
  sequence: { work: "SequenceTracker lookup", peer: "Fluid's RangeTracker", max: 0.01, isDetail },
  cache: { work: "A hit in a PromiseCache", peer: "lru-cache" },
  debounce: { work: "Calling a debounced function", peer: "es-toolkit", max: 1.15 },
  throttle: { work: "Calling a throttled function", peer: "es-toolkit", max: 1.15 },
  semaphore: { work: "20,000 jobs through a Semaphore", peer: "p-limit", max: 0.8 },
  mapConcurrent: { work: "20,000 jobs in mapConcurrent", peer: "p-map", max: 0.5 },
  waitFor: { work: "Waiting for an event", peer: "events.once", max: 1.15 },
  signalGrowth: { work: "20,000 waits on one signal", peer: "itself on 2,000" },
  macrotasks: { work: "A chain of macrotasks", peer: "a bare MessageChannel", max: 1.3 },
  macrotasksTimeout: { work: "A chain of macrotasks", peer: "setTimeout", isDetail },
  sha1: { work: "SHA-1 of 1 MB", peer: "Fluid's hashFile", max: 0.2, isDetail },
  blobHash: { work: "SHA-256 of a 200 MB Blob", peer: "createHash or hash-wasm", max: 1.15 },
  hashStream: { work: "SHA-256 of a 500 MB stream", peer: "createHash", max: 1.15 },
  saveStream: { work: "Saving a 500 MB stream", peer: "pipeline and fsync", max: 1.15 },
  limitInMemory: { work: "Rate limits in memory", peer: "rate-limiter-flexible", max: 1 },
  limitOnRedis: { work: "Rate limits on Redis", peer: "rate-limiter-flexible", max: 1.15 },
  hermesCodecs: { work: "React Native: bytes to text and back", peer: "buffer", max: 1 },
  hermesJson: { work: "React Native: JSON", peer: "json-buffer", max: 1 },
  hermesEmit: { work: "React Native: emitting events", peer: "eventemitter3", max: 1 },
};

export type TargetId = keyof typeof table;
export const targets: Record<TargetId, Target> = table;

export const allRows = Object.keys(targets) as TargetId[];
export const pageRows: TargetId[] = allRows.filter((id) => !targets[id].isDetail);
