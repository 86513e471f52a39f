/* eslint-disable @typescript-eslint/no-explicit-any -- The published signatures have it. */
import type { IDisposable } from "@fluidframework/common-definitions";
import * as core from "@isobase/core";
import { safelyParseJSON as parseOrUndefined } from "@isobase/json";

interface BarePerformance {
  now(): number;
  mark(name: string): unknown;
  measure(name: string, start?: string, end?: string): unknown;
  clearMarks(name?: string): void;
}

type PlatformPerformance = typeof globalThis extends {
  performance: infer Type extends BarePerformance;
}
  ? Type
  : BarePerformance;

/** The part of `performance` that every runtime has. */
export type IsomorphicPerformance = Partial<PlatformPerformance> &
  Pick<PlatformPerformance, keyof BarePerformance>;

/** The runtime's own `performance`. */
export const performance: IsomorphicPerformance = globalThis.performance;

/** Wraps `f` so that it throws once `disposable` is disposed. */
export const doIfNotDisposed: <T>(
  disposable: IDisposable,
  f: (...args: any[]) => T,
) => (...args: any[]) => T = core.doIfNotDisposed;

/** The value of JSON text, or `undefined`. Anything else, such as a Buffer, is made a string first. */
export function safelyParseJSON(text: string): any {
  try {
    return parseOrUndefined(`${text}`);
  } catch {
    return undefined;
  }
}
