import { EventEmitter, unhandledError } from "./base";
import { stateOf } from "./emitter-state";
import type { AnyListener } from "../types";

type Name = string | symbol;

const REJECTION_METHOD = Symbol.for("nodejs.rejection");

/** The emit that does everything: `error` events, any number of arguments, and the options. */
export function emitFully(this: EventEmitter, name: Name, ...args: unknown[]): boolean {
  if (name === "error") tellErrorMonitors(this, args);
  const listeners = this.rawListeners(name) as AnyListener[];
  if (name === "error" && listeners.length === 0) {
    // Under Jest, Node's own check would not know this realm's Error for one.
    throw args[0] instanceof Error ? args[0] : unhandledError(args[0]);
  }
  for (const listener of listeners) supervise(this, name, args, listener);
  return listeners.length > 0;
}

export function tellErrorMonitors(emitter: EventEmitter, args: readonly unknown[]): void {
  const { errorMonitor } = EventEmitter;
  if (emitter.listenerCount(errorMonitor) > 0) emitter.emit(errorMonitor, ...args);
}

/** Tells `report` of what the listener throws or rejects with. */
export function callReporting(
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

function supervise(
  emitter: EventEmitter,
  name: Name,
  args: unknown[],
  listener: AnyListener,
): void {
  const options = stateOf(emitter)!;
  const { onListenerError } = options;
  if (onListenerError) {
    return callReporting(emitter, listener, args, (error) => onListenerError(error, name));
  }

  const result: unknown = listener.apply(emitter, args);
  if (!options.capturesRejections) return;
  try {
    // Outside the promise's chain, so that an unheard error is uncaught, as on Node.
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
