import { checkMethods } from "../checks";
import { listenerNameFor } from "../eventemitter2";
import type { AnyListener, IEventSource, UntypedSource } from "../types";

type Entry = readonly [name: PropertyKey, listener: AnyListener];

/**
 * Adds a listener for `name`, a listener for `error` (as Node's `events.once` and `events.on` do),
 * and the listeners in `others`. Returns a function that removes them all.
 */
export function listen(
  emitter: IEventSource<unknown>,
  name: PropertyKey,
  onEvent: (args: unknown[]) => void,
  onError: (error: unknown) => void,
  others: Entry[] = [],
): () => void {
  checkMethods("emitter", emitter, ["on", "off"]);
  const source = emitter as UntypedSource;
  const entries: Entry[] = [[name, (...args: unknown[]) => onEvent(args)]];
  if (name !== "error") entries.push(["error", onError]);
  entries.push(...others);
  for (const [each, listener] of entries) source.on(listenerNameFor(source, each), listener);
  return () => {
    for (const [each, listener] of entries) source.off(listenerNameFor(source, each), listener);
  };
}
