import { checkMethods } from "../checks";
import type { IEventSource, UntypedSource } from "../types";

/** Listens for an event and, as Node's `once` and `on` do, for `error`. Returns the way to stop. */
export function listen(
  emitter: IEventSource<unknown>,
  name: PropertyKey,
  onEvent: (args: unknown[]) => void,
  onError: (error: unknown) => void,
): () => void {
  checkMethods("emitter", emitter, ["on", "off"]);
  const source = emitter as UntypedSource;
  const listener = (...args: unknown[]): void => onEvent(args);
  source.on(name, listener);
  if (name !== "error") source.on("error", onError);
  return () => {
    source.off(name, listener);
    if (name !== "error") source.off("error", onError);
  };
}
