// Node warns of a leak when a signal has more than ten listeners, and takes O(n) time to add or remove
// each of them. So only our first few calls on a signal have listeners of their own, which keeps their
// order among the program's listeners. All further calls share one listener.

import type { AbortSignalLike } from "./abort-signal";

const MAX_SEPARATE_LISTENERS = 4;

type Listener = () => void;

interface Listeners {
  readonly separate: Set<Listener>;
  readonly shared: Set<Listener>;
  readonly callShared: Listener;
}

const listenersBySignal = new WeakMap<AbortSignalLike, Listeners>();

function callEach(listeners: Set<Listener>): void {
  for (const listener of listeners) {
    try {
      listener();
    } catch (error) {
      // As on any EventTarget, the error is reported as uncaught, and the other listeners still run.
      queueMicrotask(() => {
        throw error;
      });
    }
  }
}

function listenersOf(signal: AbortSignalLike): Listeners {
  let listeners = listenersBySignal.get(signal);
  if (!listeners) {
    const shared = new Set<Listener>();
    listeners = { separate: new Set(), shared, callShared: () => callEach(shared) };
    listenersBySignal.set(signal, listeners);
  }
  return listeners;
}

/** Calls `listener` when `signal` is aborted. The listener must remove itself. Takes O(1) time. */
export function addAbortListener(signal: AbortSignalLike | undefined, listener: Listener): void {
  if (!signal) return;
  const { separate, shared, callShared } = listenersOf(signal);
  const isShared = shared.size > 0 || separate.size >= MAX_SEPARATE_LISTENERS;
  if (shared.size === 0) signal.addEventListener("abort", isShared ? callShared : listener);
  (isShared ? shared : separate).add(listener);
}

/** Undoes {@link addAbortListener}. With the last listener, nothing of ours is left on the signal. */
export function removeAbortListener(signal: AbortSignalLike | undefined, listener: Listener): void {
  if (!signal) return;
  const { separate, shared, callShared } = listenersOf(signal);
  if (separate.delete(listener)) signal.removeEventListener("abort", listener);
  if (shared.delete(listener) && shared.size === 0) signal.removeEventListener("abort", callShared);
}
