import type { TargetId } from "./targets";

export const OURS = "isobase";

/**
 * The environment that cases run in. `"older browser"` has no native base64 or hex methods.
 * `"browser without natives"` also has no TextEncoder or TextDecoder.
 */
export type Suite = "node" | "browser" | "older browser" | "browser without natives" | "hermes";

export interface Comparison {
  target: TargetId;
  /** The names of other libraries. isobase is compared with the fastest of those that ran. */
  peers: string[];
}

/** The implementations to time, by name. An `undefined` entry is not available on this runtime. */
export type Contenders = Record<string, (() => unknown) | undefined>;

export interface Case {
  name: string;
  /**
   * Creates the input, and returns functions that do the same work with isobase and with each peer.
   */
  prepare(): Contenders | Promise<Contenders>;
  comparisons: Comparison[];
  /**
   * Converts an implementation's result to a common form, so that the results can be checked for
   * equality.
   */
  interpret?(result: unknown, contender: string): unknown;
  /**
   * The minimum number of calls in one timing. The default is 1. Raise it for work that creates so
   * much garbage that the time of a single call depends on whether a collection happens during it.
   */
  minCalls?: number;
  /**
   * The number of rounds. The default is 7. Lower it for work that would otherwise take minutes.
   */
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

/** The two timings of one implementation in one round, in nanoseconds per call. */
export type Round = [first: number, again: number];

export interface Measurement {
  name: string;
  times: Record<string, Round[]>;
  comparisons: Comparison[];
}

let copies = 0;

/**
 * Returns a copy of a function, which must not use variables from its surrounding scope.
 *
 * Each implementation needs its own copy of shared benchmark code, because a JIT compiler makes a
 * call site slower once it has seen several classes there. On Hermes the function itself is
 * returned, because Hermes keeps no source text and has no JIT compiler.
 */
export function ownCopy<Fn extends (...args: never) => unknown>(fn: Fn): Fn {
  if ("HermesInternal" in globalThis) return fn;
  const isMethod = !/^(async )?(\(|function\b)/.test(String(fn));
  const expression = isMethod ? `Object.values({ ${String(fn)} })[0]` : `(${String(fn)})`;
  return (0, eval)(`${expression} // ${copies++}`) as Fn;
}
