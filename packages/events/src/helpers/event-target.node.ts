import { EventEmitter } from "node:events";
import type * as Portable from "./event-target";

/** Returns the limit of one of Node's EventTargets. Node throws for any other, such as jsdom's. */
function limitOf(target: EventTarget): number | undefined {
  try {
    return EventEmitter.getMaxListeners(target);
  } catch {
    return undefined;
  }
}

// Node's EventTarget warns of a leak at eleven listeners, so its limit is lifted while a listener is
// added.
export const addEventListener: typeof Portable.addEventListener = (target, name, listener) => {
  const nodeTarget = target as EventTarget;
  const limit = limitOf(nodeTarget);
  if (limit) EventEmitter.setMaxListeners(0, nodeTarget);
  target.addEventListener(name, listener);
  if (limit) EventEmitter.setMaxListeners(limit, nodeTarget);
};
