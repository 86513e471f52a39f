// All of our calls that use one signal share one `abort` listener. Node warns of a leak when a
// signal has more than ten listeners, and takes O(n) time to add or remove each of them.

import type { AbortSignalLike } from "./abort-signal";

type Listener = () => void;

interface SharedListener {
  readonly members: Set<Listener>;
  readonly callAll: Listener;
}

const sharedListeners = new WeakMap<AbortSignalLike, SharedListener>();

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

/** Calls `listener` when `signal` is aborted. The listener must remove itself. Takes O(1) time. */
export function addAbortListener(signal: AbortSignalLike | undefined, listener: Listener): void {
  if (!signal) return;
  const shared = sharedListeners.get(signal);
  if (shared) return void shared.members.add(listener);
  const members = new Set([listener]);
  const callAll = (): void => callEach(members);
  signal.addEventListener("abort", callAll);
  sharedListeners.set(signal, { members, callAll });
}

/** Undoes {@link addAbortListener}. With the last listener, nothing of ours is left on the signal. */
export function removeAbortListener(signal: AbortSignalLike | undefined, listener: Listener): void {
  const shared = signal && sharedListeners.get(signal);
  if (!shared) return;
  shared.members.delete(listener);
  if (shared.members.size > 0) return;
  sharedListeners.delete(signal);
  signal.removeEventListener("abort", shared.callAll);
}
