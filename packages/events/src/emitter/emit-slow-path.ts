import { EventEmitter, unhandledError } from "./base";
import { stateOf } from "./emitter-state";
import type { AnyListener } from "../types";

type Name = string | symbol;

const REJECTION_METHOD = Symbol.for("nodejs.rejection");

/**
 * Emits an event in the cases that the fast `emit` does not handle: an `error` event, more than
 * three arguments, or an emitter with `onListenerError` or `captureRejections`.
 */
export function emitSlowPath(this: EventEmitter, name: Name, ...args: unknown[]): boolean {
  if (name === "error") notifyErrorMonitors(this, args);
  const listeners = this.rawListeners(name) as AnyListener[];
  if (name === "error" && listeners.length === 0) {
    // Node's `emit` also throws an Error as it is, but it would wrap an Error from a Jest test,
    // because Jest gives tests their own `Error` class. So we do the check ourselves:
    // https://github.com/jestjs/jest/issues/2549
    throw args[0] instanceof Error ? args[0] : unhandledError(args[0]);
  }
  for (const listener of listeners) callListener(this, name, args, listener);
  return listeners.length > 0;
}

export function notifyErrorMonitors(emitter: EventEmitter, args: readonly unknown[]): void {
  const { errorMonitor } = EventEmitter;
  if (emitter.listenerCount(errorMonitor) > 0) emitter.emit(errorMonitor, ...args);
}

/**
 * Calls `listener`. If it throws, or returns a promise that rejects, passes the error to `report`.
 */
export function callAndReportErrors(
  emitter: unknown,
  listener: AnyListener,
  args: unknown[],
  report: (error: unknown) => void,
): void {
  try {
    onRejection(listener.apply(emitter, args), report);
  } catch (error) {
    report(error);
  }
}

function callListener(
  emitter: EventEmitter,
  name: Name,
  args: unknown[],
  listener: AnyListener,
): void {
  const options = stateOf(emitter)!;
  const { onListenerError } = options;
  if (onListenerError) {
    return callAndReportErrors(emitter, listener, args, (error) => onListenerError(error, name));
  }

  const result: unknown = listener.apply(emitter, args);
  if (!options.capturesRejections) return;
  try {
    // Emit from a new microtask. An unhandled `error` event is then an uncaught exception, as on
    // Node, and not an unhandled rejection.
    onRejection(result, (error) => queueMicrotask(() => emitRejection(emitter, name, args, error)));
  } catch (error) {
    emitter.emit("error", error);
  }
}

function onRejection(result: unknown, handler: (error: unknown) => void): void {
  const then = (result as Partial<PromiseLike<unknown>> | undefined)?.then;
  if (typeof then === "function") then.call(result, undefined, handler);
}

function emitRejection(emitter: EventEmitter, name: Name, args: unknown[], error: unknown): void {
  const method = (emitter as { [REJECTION_METHOD]?: AnyListener })[REJECTION_METHOD];
  if (typeof method === "function") return method.call(emitter, error, name, ...args);

  const options = stateOf(emitter)!;
  options.capturesRejections = false;
  try {
    emitter.emit("error", error);
  } finally {
    options.capturesRejections = true;
  }
}
