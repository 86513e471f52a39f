import { checkMethods } from "../checks";
import { createUnsubscribe, type ListenOptions, type Unsubscribe } from "../emitter/unsubscribe";
import { listenerNameFor } from "../eventemitter2";
import { addOwnListener } from "../helpers/listen";
import type { AnyEvents, ArgumentsOf, IEventSource, Knowing } from "../types";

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
  if (!Array.isArray(names)) {
    throw new TypeError(`Cannot forward events: names is ${typeof names}, not an array`);
  }
  const target = to as { emit(name: PropertyKey, ...args: unknown[]): unknown };
  const forward = (name: PropertyKey): (() => void) =>
    addOwnListener(from, listenerNameFor(from, name), (...args: unknown[]) => {
      target.emit(name, ...args);
    });
  const removers = options.signal?.aborted ? [] : names.map(forward);
  return createUnsubscribe(options.signal, () => removers.forEach((remove) => remove()));
}
