import { disposeSymbol, type IDisposable } from "@isobase/core";
import { checkMethods } from "./checks";
import type { EmitterOptions } from "./emitter-types";
import { Route } from "./route";
import { TypedEventEmitter } from "./typed-event-emitter";
import type { AnyEvents, IEventSource } from "./types";
import { type IEventTarget, type UntypedTarget, watchListeners } from "./watch-listeners";

const LISTENER_CHANGING_METHODS = [
  "on",
  "addListener",
  "prependListener",
  "off",
  "removeListener",
  "removeAllListeners",
];

/**
 * Repeats the events of `from` to its own listeners, and to those of `to`. It listens on a source
 * only for the names that someone is listening to.
 */
export class EventForwarder<Events = AnyEvents>
  extends TypedEventEmitter<Events>
  implements IDisposable
{
  readonly #routes = new Map<IEventSource<unknown>, Route>();
  readonly #audiences = [this as UntypedTarget];
  readonly #unwatch: (() => void) | undefined;
  #disposed = false;

  constructor(
    from?: IEventSource<Events> | IEventSource<unknown>,
    to?: IEventTarget,
    options?: EmitterOptions,
  ) {
    super(options);
    if (from !== undefined) this.#addRoute(from, true);
    if (to === undefined) return;

    checkMethods("target", to, ["on", "off", "emit", "listeners", "listenerCount", "eventNames"]);
    if (to === (from as unknown))
      throw new RangeError("Cannot forward events from an emitter to itself");
    this.#audiences.push(to);
    this.#unwatch = watchListeners(to, (name, isArriving) => this.#update(name, isArriving));
  }

  // The forwarder follows its own listeners through its methods, which nobody can remove.
  static {
    const base = TypedEventEmitter.prototype as unknown as Record<
      string,
      (...args: unknown[]) => void
    >;
    for (const method of LISTENER_CHANGING_METHODS) {
      Object.defineProperty(this.prototype, method, {
        configurable: true,
        writable: true,
        value(this: EventForwarder, ...args: [PropertyKey?]) {
          base[method].apply(this, args);
          if (args[0] === undefined) this.#updateRelayed();
          else this.#update(args[0]);
          return this;
        },
      });
    }
  }

  get disposed(): boolean {
    return this.#disposed;
  }

  /** Removes its own listeners, and everything that it put on other emitters. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.#unwatch?.();
    this.removeAllListeners();
    this.#routes.clear();
    this.#audiences.length = 0;
  }

  [disposeSymbol](): void {
    this.dispose();
  }

  /** Forwards these events of `source` as well. */
  protected forwardEvent(source: IEventSource<unknown>, ...names: (keyof Events)[]): void {
    if (this.#disposed) return;
    const route = this.#routes.get(source) ?? this.#addRoute(source, false);
    this.#setForwarded(route, names, true);
  }

  /** Stops forwarding these events of `source`, whether or not they have listeners. */
  protected unforwardEvent(source: IEventSource<unknown>, ...names: (keyof Events)[]): void {
    const route = this.#routes.get(source);
    if (route) this.#setForwarded(route, names, false);
    if (route?.forwardsNothing) this.#routes.delete(source);
  }

  #addRoute(source: IEventSource<unknown>, forwardsByDefault: boolean): Route {
    checkMethods("source", source, ["on", "off"]);
    const deliver = (name: PropertyKey, args: unknown[]): void => {
      // An `error` event would throw on an audience that does not listen to it.
      for (const audience of this.#audiences) {
        if (audience.listenerCount(name) > 0) audience.emit(name, ...args);
      }
    };
    const route = new Route(source, deliver, forwardsByDefault);
    this.#routes.set(source, route);
    return route;
  }

  #setForwarded(route: Route, names: PropertyKey[], isForwarded: boolean): void {
    for (const name of names) {
      route.setForwarded(name, isForwarded);
      route.update(name, this.#isHeard(name));
    }
  }

  #isHeard(name: PropertyKey): boolean {
    return !this.#disposed && this.#audiences.some((audience) => audience.listenerCount(name) > 0);
  }

  #update(name: PropertyKey, isArriving = false): void {
    for (const route of this.#routes.values())
      route.update(name, isArriving || this.#isHeard(name));
  }

  #updateRelayed(): void {
    for (const route of this.#routes.values()) {
      for (const name of route.relayedNames) route.update(name, this.#isHeard(name));
    }
  }
}
