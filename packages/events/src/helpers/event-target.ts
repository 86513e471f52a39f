import type { AnyListener, UntypedTarget } from "../types";

/** Adds a listener to an EventTarget. Browsers have no limit on listeners, but Node has. */
export function addEventListener(
  target: UntypedTarget,
  name: PropertyKey,
  listener: AnyListener,
): void {
  target.addEventListener(name, listener);
}
