import { checkMethods } from "../checks";
import type { AnyListener, IEventSource, UntypedSource } from "../types";

type Entry = readonly [name: PropertyKey, listener: AnyListener];

/**
 * Listens for an event, for `error` as Node's `once` and `on` do, and for any `others`. Returns the way
 * to stop.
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
  for (const entry of entries) source.on(...entry);
  return () => {
    for (const entry of entries) source.off(...entry);
  };
}
