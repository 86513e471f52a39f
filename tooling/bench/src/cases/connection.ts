import { debounce, delay, throttle } from "@isobase/async";
import { TypedEventEmitter, waitFor } from "@isobase/events";
import * as toolkit from "es-toolkit";
import { EventEmitter, once } from "events";
import { type Case, OURS, ownCopy } from "../case";

const TENTH = "a tenth";
const CALLS = 1000;
const WAITS = 20_000;

type Pace = (
  fn: (value: number) => void,
  ms: number,
) => ((value: number) => void) & { flush(): void; cancel(): void };

/** Makes a burst of calls, as typing or dragging does, and returns the value that arrived last. */
const burstOf = (pace: Pace, calls: number): (() => number) => {
  let last = 0;
  const paced = pace((value) => (last = value), 60_000);
  return () => {
    for (let call = 1; call <= calls; call++) paced(call);
    paced.flush();
    return last;
  };
};

function pacingCase(name: "debounce" | "throttle", ours: Pace): Case {
  return {
    name: `${name}, ${CALLS} calls`,
    comparisons: [{ target: name, peers: ["es-toolkit"] }],
    prepare: () => ({
      [OURS]: ownCopy(burstOf)(ours, CALLS),
      "es-toolkit": ownCopy(burstOf)(toolkit[name], CALLS),
    }),
  };
}

type Wait = (emitter: EventEmitter, name: string) => Promise<unknown[]>;

const oneWait = (wait: Wait, emitter: EventEmitter): (() => Promise<unknown[]>) => {
  return () => {
    const next = wait(emitter, "ack");
    emitter.emit("ack", 1);
    return next;
  };
};

const waitForCases = Object.entries({ EventEmitter, TypedEventEmitter }).map(
  ([label, Class]): Case => ({
    name: `waitFor on a ${label}`,
    comparisons: [{ target: "waitFor", peers: ["events.once"] }],
    prepare: () => ({
      [OURS]: ownCopy(oneWait)(waitFor, new (Class as typeof EventEmitter)()),
      "events.once": ownCopy(oneWait)(once, new (Class as typeof EventEmitter)()),
    }),
  }),
);

type StartWait = (emitter: TypedEventEmitter, signal: AbortSignal) => Promise<unknown>;

/** Starts `count` waits on one signal, aborts the signal, and returns how many have rejected. */
async function abortMany(start: StartWait, count: number): Promise<number> {
  const [emitter, controller] = [new TypedEventEmitter(), new AbortController()];
  const waits = Array.from({ length: count }, () => start(emitter, controller.signal));
  const outcomes = Promise.allSettled(waits);
  controller.abort();
  return (await outcomes).filter(({ status }) => status === "rejected").length;
}

const waits: Record<string, StartWait> = {
  delay: (_, signal) => delay(60_000, { signal }),
  waitFor: (emitter, signal) => waitFor(emitter, "ack", { signal }),
};

const sharedSignalCases = Object.entries(waits).map(([label, start]): Case => ({
  name: `one signal, ${WAITS} calls of ${label}`,
  comparisons: [{ target: "signalGrowth", peers: [TENTH] }],
  interpret: (count, name) => (count as number) * (name === TENTH ? 10 : 1),
  prepare: () => ({
    [OURS]: () => abortMany(start, WAITS),
    [TENTH]: () => abortMany(start, WAITS / 10),
  }),
}));

export const connectionCases: Case[] = [
  pacingCase("debounce", debounce),
  pacingCase("throttle", throttle),
  ...waitForCases,
  ...sharedSignalCases,
];
