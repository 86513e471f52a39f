import type { TargetId } from "./targets";

export const OURS = "isobase";

/** An older browser lacks native base64 and hex. One without natives lacks the text codecs too. */
export type Suite = "node" | "browser" | "older browser" | "browser without natives" | "hermes";

export interface Comparison {
  target: TargetId;
  /** Ours is compared with the fastest of these that take part. */
  peers: string[];
}

export type Contenders = Record<string, (() => unknown) | undefined>;

export interface Case {
  name: string;
  /** Makes the input, and the same work once for ours and once for each peer. */
  prepare(): Contenders | Promise<Contenders>;
  comparisons: Comparison[];
  /** Turns a contender's result into a form that all must share. */
  interpret?(result: unknown, contender: string): unknown;
  /** For work that leaves so much garbage that one call may or may not have to collect it. */
  minCalls?: number;
  /** For work so long that the usual number of rounds would take minutes. */
  rounds?: number;
}

export interface Trace {
  name: string;
  json: string;
}

export interface Job {
  suite: Suite;
  /** A regular expression for the names of the cases to run. */
  filter: string;
  traces: Trace[];
}

/** Nanoseconds a call, from the two timings of one contender in one round. */
export type Round = [first: number, again: number];

export interface Measurement {
  name: string;
  times: Record<string, Round[]>;
  comparisons: Comparison[];
}

let copies = 0;

/**
 * A copy of a function that uses nothing from its scope. Each contender gets its own, because an
 * engine that has seen several classes at one call site slows it down for all of them. Hermes keeps no
 * source to copy from, and has no JIT to mislead.
 */
export function ownCopy<Fn extends (...args: never) => unknown>(fn: Fn): Fn {
  if ("HermesInternal" in globalThis) return fn;
  const isMethod = !/^(async )?(\(|function\b)/.test(String(fn));
  const expression = isMethod ? `Object.values({ ${String(fn)} })[0]` : `(${String(fn)})`;
  return (0, eval)(`${expression} // ${copies++}`) as Fn;
}
