import type { AnyListener, UntypedTarget } from "../types";

/**
 * Adds a listener to an EventTarget. The Node build replaces this function with a version that also
 * prevents Node's warning about too many listeners.
 */
export function addEventListener(
  target: UntypedTarget,
  name: PropertyKey,
  listener: AnyListener,
): void {
  target.addEventListener(name, listener);
}
