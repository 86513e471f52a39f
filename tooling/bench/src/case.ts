import type { TargetId } from "./targets";

export const OURS = "isobase";

export type Suite = "node" | "browser" | "browser without natives";

export interface Comparison {
  target: TargetId;
  /** Ours is compared with the fastest of these that take part. */
  peers: string[];
}

export type Contenders = Record<string, (() => unknown) | undefined>;

export interface Case {
  name: string;
  /** Makes the input, and the same work once for ours and once for each peer. */
  prepare(): Contenders;
  comparisons: Comparison[];
  /** Turns a contender's result into a form that all must share. */
  interpret?(result: unknown, contender: string): unknown;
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

export interface Measurement {
  name: string;
  /** For each contender, nanoseconds a call in each round. */
  times: Record<string, number[]>;
  comparisons: Comparison[];
}

let copies = 0;

/**
 * A copy of a function that uses nothing from its scope. Each contender gets its own, because an
 * engine that has seen several classes at one call site slows it down for all of them.
 */
export function ownCopy<Fn extends (...args: never) => unknown>(fn: Fn): Fn {
  return (0, eval)(`(${String(fn)}) // ${copies++}`) as Fn;
}
