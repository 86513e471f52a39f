import { disposeSymbol, type IDisposable } from "@isobase/core";
import { checkMethods } from "../checks";
import { observeListeners } from "../emitter/emitter-state";
import type { EmitterOptions } from "../emitter/emitter-types";
import { Switchboard } from "./switchboard";
import { TypedEventEmitter } from "../emitter/typed-event-emitter";
import type { AnyEvents, IEventProvider, IEventSource } from "../types";
import type { IEventTarget, UntypedTarget } from "./watch-listeners";

const TARGET_METHODS = ["on", "off", "emit", "listeners", "listenerCount", "eventNames"];

const switchboard = Symbol("switchboard");

/**
 * Repeats the events of `from` to its own listeners, and to those of `to`. It listens on a source
 * only for the names that someone is listening to.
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
  private readonly [switchboard] = new Switchboard(this);

  /** `to` must be a whole emitter, even where its type shows only the listening side. */
  constructor(
    from?: IEventSource<Events> | IEventSource<unknown>,
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Its events are its own affair.
    to?: IEventTarget | IEventProvider<any>,
    options?: EmitterOptions,
  ) {
    super(options);
    observeListeners(this, (name) => this[switchboard].update(name));
    if (from !== undefined) this[switchboard].addRoute(from, true);
    if (to === undefined) return;

    checkMethods("target", to, TARGET_METHODS);
    if (to === (from as unknown)) {
      throw new RangeError("Cannot forward events from an emitter to itself");
    }
    this[switchboard].addTarget(to as UntypedTarget);
  }

  /** Whether `dispose` has been called. */
  get disposed(): boolean {
    return this[switchboard].isClosed;
  }

  /** Removes its own listeners, and everything that it put on other emitters. */
  dispose(): void {
    if (this[switchboard].isClosed) return;
    this[switchboard].close();
    this.removeAllListeners();
  }

  [disposeSymbol](): void {
    this.dispose();
  }

  /** Forwards these events of `source` as well. */
  protected forwardEvent(source: IEventSource<unknown>, ...names: (keyof Events)[]): void {
    this[switchboard].setForwarded(source, names, true);
  }

  /** Stops forwarding these events of `source`, whether or not they have listeners. */
  protected unforwardEvent(source: IEventSource<unknown>, ...names: (keyof Events)[]): void {
    this[switchboard].setForwarded(source, names, false);
  }
}
