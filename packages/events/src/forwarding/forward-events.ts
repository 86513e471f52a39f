import { checkMethods, checkNames } from "../checks";
import { createUnsubscribe, type ListenOptions, type Unsubscribe } from "../emitter/unsubscribe";
import { listenerNameFor } from "../eventemitter2";
import type { AnyEvents, ArgumentsOf, IEventSource, Knowing, UntypedSource } from "../types";

/** The names that both event maps have, and whose arguments in `From` fit those in `To`. */
type ForwardableName<From, To> = AnyEvents extends From
  ? keyof To
  : keyof {
      [
        Name in keyof From & keyof To as ArgumentsOf<From[Name]> extends ArgumentsOf<To[Name]>
          ? Name
          : never
      ]: Name;
    };

/**
 * Listens to the named events of `from`, and emits them on `to` with the same arguments. Returns a
 * function that stops the forwarding. Aborting `options.signal` stops it too.
 *
 * @param names Events that both emitters have, and whose arguments fit. Others do not compile.
 * @throws TypeError if `from` has no `on` or `off`, `to` has no `emit`, or `names` is not an array.
 * @example
 * ```ts
 * import { forwardEvents, TypedEventEmitter } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ op: [text: string]; closed: [] }>();
 * const document = new TypedEventEmitter<{ op: [text: string] }>();
 * const stop = forwardEvents(socket, document, ["op"]);
 * socket.emit("op", "insert"); // => true
 * stop();
 * socket.emit("op", "insert"); // => false
 * ```
 */
export function forwardEvents<From = AnyEvents, To = AnyEvents>(
  from: IEventSource<unknown> & Knowing<From>,
  to: { emit(name: never, ...args: never): unknown } & Knowing<To>,
  names: readonly NoInfer<ForwardableName<From, To>>[],
  options: ListenOptions = {},
): Unsubscribe {
  checkMethods("source", from, ["on", "off"]);
  checkMethods("target", to, ["emit"]);
  checkNames("forward events", "names", names);
  const source = from as UntypedSource;
  const target = to as { emit(name: PropertyKey, ...args: unknown[]): unknown };
  const forward = (name: PropertyKey): (() => void) => {
    const listener = (...args: unknown[]): void => void target.emit(name, ...args);
    source.on(listenerNameFor(source, name), listener);
    return () => source.off(listenerNameFor(source, name), listener);
  };
  const removers = options.signal?.aborted ? [] : names.map(forward);
  return createUnsubscribe(options.signal, () => removers.forEach((remove) => remove()));
}
