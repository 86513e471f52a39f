import { disposeSymbol, type IDisposable } from "@isobase/core";
import { checkMethods } from "../checks";
import { observeListeners } from "../emitter/emitter-state";
import type { EmitterOptions } from "../emitter/emitter-types";
import { Router } from "./router";
import { TypedEventEmitter } from "../emitter/typed-event-emitter";
import type { AnyEvents, IEventProvider, IEventSource } from "../types";
import type { IEventTarget, UntypedTarget } from "./watch-listeners";

const TARGET_METHODS = ["on", "off", "emit", "listeners", "listenerCount", "eventNames"];

const router = Symbol("router");

/**
 * Forwards the events of one emitter to the forwarder's own listeners, and optionally to the
 * listeners of a second emitter. It subscribes to an event on the source only while that event has
 * a listener on the forwarder or on the second emitter. In new code, use `forwardEvents`.
 *
 * @remarks
 * Here `from` is the source, and `to` is the second emitter.
 *
 * - Every name that has a listener is forwarded, including `closed` and `error`. So a listener for
 *   the own `closed` event of `to` also hears that `from` has closed.
 * - The compiler does not check that the arguments of the two emitters have the same types.
 * - A disposed forwarder passes nothing on, even during an emit. If a listener on `from` disposes
 *   of the forwarder, that very event may not reach `to`.
 * - Forwarders must not form a cycle.
 * - `emitAsync` on `from` does not wait for the listeners of the forwarder or of `to`.
 * - Wildcard and `onAny` listeners on the forwarder or on `to` receive only the events that are
 *   already being forwarded for another listener.
 * - If both emitters are EventEmitter2s with wildcards, do not listen to a pattern such as `a.*` on
 *   `to`. An event `a.b` would be emitted on `to` as `a.*`, and reach a listener for `a.c` too.
 * - A forwarder learns about the listeners of `to` from its `newListener` and `removeListener`
 *   events. After `to.removeAllListeners()`, a new listener can miss events for one microtask,
 *   unless `to` is a `TypedEventEmitter`.
 * - If `to` does not emit those two events, as with eventemitter3 and EventEmitter2, the forwarder
 *   wraps the methods that change the listeners of `to`, until you call `dispose`.
 *
 * @example
 * ```ts
 * import { EventForwarder, TypedEventEmitter } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ data: [text: string] }>();
 * const forwarder = new EventForwarder(socket).on("data", () => {});
 * socket.emit("data", "hi"); // => true
 * forwarder.dispose();
 * socket.emit("data", "hi"); // => false
 * ```
 */
export class EventForwarder<Events = AnyEvents>
  extends TypedEventEmitter<Events>
  implements IDisposable
{
  private readonly [router] = new Router(this);

  /**
   * Starts forwarding events. Call `dispose` to stop.
   *
   * @param from The emitter whose events are forwarded. A subclass can omit it and call
   *   `forwardEvent`.
   * @param to An emitter on which the events are emitted too. It must be a complete emitter at run
   *   time, with `emit`, even if its type is only `IEventProvider`.
   * @param options What happens when one of the forwarder's own listeners fails.
   * @throws TypeError if `from` or `to` lacks a method that the forwarder needs.
   * @throws RangeError if `from` and `to` are the same emitter.
   */
  constructor(
    from?: IEventSource<Events> | IEventSource<unknown>,
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- The target may have any events.
    to?: IEventTarget | IEventProvider<any>,
    options?: EmitterOptions,
  ) {
    super(options);
    observeListeners(this, (name) => this[router].update(name));
    if (from !== undefined) this[router].addRoute(from, true);
    if (to === undefined) return;

    checkMethods("target", to, TARGET_METHODS);
    if (to === (from as unknown)) {
      throw new RangeError("Cannot forward events from an emitter to itself");
    }
    this[router].addTarget(to as UntypedTarget);
  }

  /** Whether `dispose` has been called. */
  get disposed(): boolean {
    return this[router].isClosed;
  }

  /**
   * Stops forwarding. It removes the forwarder's own listeners, and the listeners and method
   * wrappers that the forwarder added to other emitters. Calling it again does nothing.
   */
  dispose(): void {
    if (this[router].isClosed) return;
    this[router].close();
    this.removeAllListeners();
  }

  /** Calls `dispose` at the end of a `using` block. */
  [disposeSymbol](): void {
    this.dispose();
  }

  /** Starts forwarding the named events of `source`, in addition to those already forwarded. */
  protected forwardEvent(source: IEventSource<unknown>, ...names: (keyof Events)[]): void {
    this[router].setForwarded(source, names, true);
  }

  /** Stops forwarding the named events of `source`, even if they have listeners. */
  protected unforwardEvent(source: IEventSource<unknown>, ...names: (keyof Events)[]): void {
    this[router].setForwarded(source, names, false);
  }
}
