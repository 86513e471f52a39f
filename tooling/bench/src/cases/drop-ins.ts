import * as ourFluid from "@isobase/fluid";
import * as ourJsonBuffer from "@isobase/json/json-buffer";
import { Buffer as PeerBuffer } from "buffer/";
import * as theirFluid from "fluid-common-utils-original";
import theirJsonBuffer from "json-buffer";
import { type Case, OURS, ownCopy } from "../case";
import type { TargetId } from "../targets";

/** Sets up with one library, and gives the call to time. It uses nothing from its scope. */
export type Use<Library> = (library: Library) => () => unknown;

export function dropInCases<Library>(
  label: string,
  target: TargetId,
  [ours, theirs]: [unknown, Library],
  uses: Record<string, Use<Library>>,
): Case[] {
  return Object.entries(uses).map(([name, use]) => ({
    name: `drop-in ${label}: ${name}`,
    comparisons: [{ target, peers: ["original"] }],
    prepare() {
      // The originals need a global Buffer, which their users in browsers take from `buffer`.
      globalThis.Buffer ??= PeerBuffer as never;
      return { [OURS]: ownCopy(use)(ours as Library), original: ownCopy(use)(theirs) };
    },
  }));
}

type FluidUses = Record<string, Use<typeof theirFluid>>;

// What is made is kept, or the engine would not make it.
const deferred: FluidUses = {
  Deferred({ Deferred }) {
    const kept: unknown[] = [];
    return () => {
      const made = new Deferred<number>();
      made.resolve(1);
      kept[0] = made;
      return made.isCompleted;
    };
  },
};

const emitter: FluidUses = {
  "new TypedEventEmitter"({ TypedEventEmitter }) {
    const kept: unknown[] = [];
    return () => void (kept[0] = new TypedEventEmitter());
  },
};

const onOff: FluidUses = {
  "on and off"({ TypedEventEmitter }) {
    const [events, listener] = [new TypedEventEmitter(), (): void => {}];
    return () => events.on("op", listener).off("op", listener) === events;
  },
};

const restart: FluidUses = {
  "Timer, restart"({ Timer }) {
    const timer = new Timer(3_600_000, () => {});
    return () => timer.restart();
  },
};

const everydayFluid: FluidUses = {
  "on, emit and off"({ TypedEventEmitter }) {
    const [events, listener] = [new TypedEventEmitter(), (): void => {}];
    return () => {
      events.on("op", listener);
      const wasHeard = events.emit("op", 1);
      events.off("op", listener);
      return wasHeard;
    };
  },
  "a forwarded event"({ TypedEventEmitter, EventForwarder }) {
    const source = new TypedEventEmitter();
    new EventForwarder(source).on("op", () => {});
    return () => source.emit("op", 1);
  },
  Lazy({ Lazy }) {
    const kept: { value: number }[] = [];
    return () => (kept[0] = new Lazy(() => 1)).value;
  },
  LazyPromise:
    ({ LazyPromise }) =>
    async () =>
      await new LazyPromise(async () => 1),
  "PromiseCache, add and remove"({ PromiseCache }) {
    const cache = new PromiseCache<string, number>();
    return async () => [await cache.addOrGet("key", async () => 1), cache.remove("key")];
  },
  "PromiseCache, a hit"({ PromiseCache }) {
    const cache = new PromiseCache<string, number>();
    return () => cache.addOrGet("key", async () => 1);
  },
  "Timer, start and clear"({ Timer }) {
    const timer = new Timer(1000, () => {});
    return () => {
      timer.start();
      timer.restart();
      timer.clear();
    };
  },
  RateLimiter({ RateLimiter }) {
    const limiter = new RateLimiter(1000);
    const messages = ["one", "two"];
    return () => limiter.filter("client", messages);
  },
  RangeTracker:
    ({ RangeTracker }) =>
    () => {
      const tracker = new RangeTracker(0, 0);
      for (let step = 1; step < 10; step++) tracker.add(step * 2, step * 3);
      return tracker.get(9);
    },
  "base64, both ways"({ fromBase64ToUtf8, fromUtf8ToBase64 }) {
    const text = '{"path":"a/b","count":12}'.repeat(4);
    return () => fromBase64ToUtf8(fromUtf8ToBase64(text));
  },
  "stringToBuffer and back"({ stringToBuffer, bufferToString }) {
    const text = '{"path":"a/b","count":12}'.repeat(4);
    return () => bufferToString(stringToBuffer(text, "utf8"), "utf8");
  },
  gitHashFile({ gitHashFile, IsoBuffer }) {
    const bytes = IsoBuffer.from("a short file\n".repeat(20));
    return () => gitHashFile(bytes);
  },
  safelyParseJSON:
    ({ safelyParseJSON }) =>
    (): unknown =>
      safelyParseJSON('{"path":"a/b","count":12}'),
};

const everydayJsonBuffer: Record<string, Use<typeof theirJsonBuffer>> = {
  stringify({ stringify }) {
    const entry = {
      value: { name: "ada", roles: ["admin"], key: Buffer.alloc(32, 1) },
      expires: 1,
    };
    return () => stringify(entry);
  },
  parse({ parse }) {
    const text = '{"value":{"name":"ada","roles":["admin"],"key":":base64:AQEBAQEB"},"expires":1}';
    return () => (parse(text) as { value: { key: Uint8Array } }).value.key.length;
  },
};

export function portableDropInCases(): Case[] {
  const fluid: [unknown, typeof theirFluid] = [ourFluid, theirFluid];
  return [
    ...dropInCases("Fluid", "fluidDeferred", fluid, deferred),
    ...dropInCases("Fluid", "fluidEmitter", fluid, emitter),
    ...dropInCases("Fluid", "fluidOnOff", fluid, onOff),
    ...dropInCases("Fluid", "fluidRestart", fluid, restart),
    ...dropInCases("Fluid", "fluidDropIn", fluid, everydayFluid),
    ...dropInCases(
      "json-buffer",
      "jsonBufferDropIn",
      [ourJsonBuffer, theirJsonBuffer],
      everydayJsonBuffer,
    ),
  ];
}
