/* eslint-disable @typescript-eslint/no-explicit-any -- The original package uses `any` here. */
import type { IDisposable } from "@fluidframework/common-definitions";
import * as core from "@isobase/core";

const BYTE_ORDER_MARK = "\ufeff";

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

/**
 * The type of `performance`, in which only `now`, `mark`, `measure` and `clearMarks` are required.
 */
export type IsomorphicPerformance = Partial<PlatformPerformance> &
  Pick<PlatformPerformance, keyof BarePerformance>;

/** The runtime's global `performance` object. */
export const performance: IsomorphicPerformance = globalThis.performance;

/**
 * Wraps `f` so that it cannot be called after `disposable` is disposed.
 *
 * @throws Error from the returned function, if it is called while `disposable.disposed` is true.
 * @example
 * ```ts
 * import { doIfNotDisposed } from "@isobase/fluid";
 *
 * const connection = { disposed: false, dispose() {} };
 * const send = doIfNotDisposed(connection, () => "sent");
 * send(); // => "sent"
 * connection.disposed = true;
 * send(); // throws: Already disposed
 * ```
 */
export const doIfNotDisposed: <T>(
  disposable: IDisposable,
  f: (...args: any[]) => T,
) => (...args: any[]) => T = core.doIfNotDisposed;

/**
 * Parses plain JSON, and returns `undefined` instead of throwing if the text is malformed. An
 * argument that is not a string, such as a Buffer, is converted to a string first.
 *
 * @example
 * ```ts
 * import { safelyParseJSON } from "@isobase/fluid";
 *
 * safelyParseJSON('{"id":1}'); // => { id: 1 }
 * safelyParseJSON("{"); // => undefined
 * ```
 */
export function safelyParseJSON(text: string): any {
  try {
    const json = `${text}`;
    return JSON.parse(json.startsWith(BYTE_ORDER_MARK) ? json.slice(1) : json);
  } catch {
    return undefined;
  }
}
