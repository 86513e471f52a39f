// Each pending `waitFor` needs a listener for its event and a listener for `error`. Node's
// EventEmitter warns of a leak at eleven listeners, and takes O(n) time to remove each of them. So
// once an event has a few listeners, further calls share a single one.

import type { AnyListener, UntypedSource } from "../types";
import { addOwnListener } from "./listen";

/** This leaves room below Node's limit of ten for the listeners that the program adds later. */
const MAX_SEPARATE_LISTENERS = 5;

interface SharedListener {
  /** Each member, with a number that grows in the order in which the members have joined. */
  readonly members: Map<AnyListener, number>;
  joinCount: number;
  callAll?: AnyListener;
}

interface CountingSource extends UntypedSource {
  getMaxListeners?: unknown;
  dispatchEvent?: unknown;
  listenerCount?(name: PropertyKey): number;
}

const sharedListeners = new WeakMap<object, Map<PropertyKey, SharedListener>>();

/**
 * Returns the number of listeners, or 0 for an emitter on which they cannot be shared. Sharing relies
 * on Node's rule that an emit calls the listeners that were present when it started. An EventTarget
 * that also has `on`, such as Node's MessagePort, does not follow that rule.
 */
function countOf(source: CountingSource, name: PropertyKey): number {
  const isLikeNode = source.getMaxListeners && !source.dispatchEvent;
  return isLikeNode ? (source.listenerCount?.(name) ?? 0) : 0;
}

/** Adds a listener to an emitter, and returns a function that removes it. */
export function addSharedListener(
  source: UntypedSource,
  name: PropertyKey,
  listener: AnyListener,
): () => void {
  const count = countOf(source, name);
  const isCrowded = count >= MAX_SEPARATE_LISTENERS;
  // While earlier calls share a listener, later calls join them, which keeps all calls in order.
  const isShared = isCrowded || (count > 0 && sharedListeners.get(source)?.has(name));
  return isShared ? join(source, name, listener) : addOwnListener(source, name, listener);
}

function join(source: UntypedSource, name: PropertyKey, listener: AnyListener): () => void {
  const byName = sharedListeners.get(source) ?? new Map<PropertyKey, SharedListener>();
  const shared: SharedListener = byName.get(name) ?? { members: new Map(), joinCount: 0 };
  sharedListeners.set(source, byName.set(name, shared));

  // The shared listener is replaced for each new member. An emit that is in progress still calls the
  // old one, so a member that joins during an emit does not get that event.
  const countBefore = countOf(source, name);
  if (shared.callAll) source.off(name, shared.callAll);
  const wasRemovedByProgram = countOf(source, name) === countBefore;
  if (wasRemovedByProgram) shared.members.clear();

  const newest = ++shared.joinCount;
  shared.members.set(listener, newest);
  shared.callAll = (...args: unknown[]) => {
    for (const [member, number] of shared.members) if (number <= newest) member(...args);
  };
  source.on(name, shared.callAll);

  return () => {
    if (!shared.members.delete(listener) || shared.members.size > 0) return;
    byName.delete(name);
    source.off(name, shared.callAll!);
  };
}
