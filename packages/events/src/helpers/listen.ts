import { checkMethods } from "../checks";
import { listenerNameFor } from "../eventemitter2";
import type { AnyListener, UntypedSource, UntypedTarget } from "../types";
import { addEventListener } from "./event-target";

/** The events that `waitFor` or `iterate` listens to, and its listeners for them. */
interface Listeners {
  name: PropertyKey;
  errorEvents: readonly PropertyKey[];
  close: readonly PropertyKey[];
  onEvent: AnyListener;
  onError: (error: unknown) => void;
  onClose: (name: PropertyKey, args: unknown[]) => void;
}

/** An emitter that may warn of a leak when an event has too many listeners, as Node's does. */
interface LimitedSource extends UntypedSource {
  getMaxListeners?(): number;
  setMaxListeners?(limit: number): unknown;
  listenerCount?(name: PropertyKey): number;
}

/** Any number of waits is no leak, so a limit that is in the way is lifted for a moment. */
function addEmitterListener(source: object, name: PropertyKey, listener: AnyListener): () => void {
  const emitter = source as LimitedSource;
  const limit = emitter.getMaxListeners?.() ?? 0;
  const isFull = limit > 0 && (emitter.listenerCount?.(name) ?? 0) >= limit;
  if (isFull) emitter.setMaxListeners?.(0);
  try {
    emitter.on(name, listener);
  } finally {
    if (isFull) emitter.setMaxListeners?.(limit);
  }
  return () => emitter.off(name, listener);
}

function addTargetListener(source: object, name: PropertyKey, listener: AnyListener): () => void {
  const target = source as UntypedTarget;
  addEventListener(target, name, listener);
  return () => target.removeEventListener(name, listener);
}

/**
 * Adds the listeners, and returns a function that removes them. An object that is both an emitter
 * and an EventTarget, such as a WebSocket of the `ws` package, is used as an emitter.
 */
export function listen(
  source: object,
  { name, errorEvents, close, onEvent, onError, onClose }: Listeners,
): () => void {
  const emitter = source as UntypedSource;
  const target = source as UntypedTarget;
  const isEmitter = typeof emitter?.on === "function" && typeof emitter.off === "function";
  if (!isEmitter && typeof target?.removeEventListener !== "function") {
    checkMethods("emitter", source, ["on", "off"]);
  }

  const addListener = isEmitter ? addEmitterListener : addTargetListener;
  const add = (each: PropertyKey, listener: AnyListener): (() => void) =>
    addListener(source, listenerNameFor(source, each), listener);
  const removers = [add(name, onEvent)];
  for (const each of errorEvents) if (each !== name) removers.push(add(each, onError));
  for (const each of close) removers.push(add(each, (...args: unknown[]) => onClose(each, args)));
  return () => {
    for (const remove of removers) remove();
  };
}
