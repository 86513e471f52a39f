import { checkMethods } from "../checks";
import { listenerNameFor } from "../eventemitter2";
import type { AnyListener, UntypedSource, UntypedTarget } from "../types";
import { addEventListener } from "./event-target";

/** Adds a listener to an emitter, and returns a function that removes it. */
type AddListener = (source: UntypedSource, name: PropertyKey, listener: AnyListener) => () => void;

/** The listeners of `waitFor` or `iterate`. */
interface Listeners {
  onEvent: AnyListener;
  onError: (error: unknown) => void;
  onClose: (name: PropertyKey, args: unknown[]) => void;
}

export function checkClose(action: string, close: unknown): void {
  if (!Array.isArray(close)) {
    throw new TypeError(`Cannot ${action}: close is ${typeof close}, not an array of names`);
  }
}

export const addOwnListener: AddListener = (source, name, listener) => {
  source.on(name, listener);
  return () => source.off(name, listener);
};

function addTargetListener(source: object, name: PropertyKey, listener: AnyListener): () => void {
  const target = source as UntypedTarget;
  addEventListener(target, name, listener);
  return () => target.removeEventListener(name, listener);
}

/**
 * Listens to `name`, to `error` (as Node's `events.once` and `events.on` do), and to the events in
 * `close`. Returns a function that stops listening. An object that is both an emitter and an
 * EventTarget, such as a WebSocket of the `ws` package, is used as an emitter.
 */
export function listen(
  source: object,
  name: PropertyKey,
  close: readonly PropertyKey[],
  { onEvent, onError, onClose }: Listeners,
  addListener: AddListener,
): () => void {
  const emitter = source as UntypedSource;
  const target = source as UntypedTarget;
  const isEmitter = typeof emitter?.on === "function" && typeof emitter.off === "function";
  if (!isEmitter && typeof target?.removeEventListener !== "function") {
    checkMethods("emitter", source, ["on", "off"]);
  }

  const add = isEmitter ? addListener : addTargetListener;
  const removeEvent = add(emitter, listenerNameFor(emitter, name), onEvent);
  const removeError = name === "error" ? undefined : add(emitter, "error", onError);
  const removeClosers = close.map((each) =>
    add(emitter, listenerNameFor(emitter, each), (...args: unknown[]) => onClose(each, args)),
  );
  return () => {
    removeEvent();
    removeError?.();
    for (const remove of removeClosers) remove();
  };
}
