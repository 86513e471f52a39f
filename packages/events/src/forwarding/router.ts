import { checkMethods } from "../checks";
import { listenerNameFor } from "../eventemitter2";
import { Route } from "./route";
import type { IEventSource } from "../types";
import { type UntypedTarget, watchListeners } from "./watch-listeners";

type Source = IEventSource<unknown>;

function hasListeners(emitter: UntypedTarget, name: PropertyKey): boolean {
  return emitter.listenerCount(listenerNameFor(emitter, name)) > 0;
}

/**
 * Passes events from a forwarder's sources to its receivers, which are the forwarder itself and its
 * optional target. It listens on the sources only for events that have a listener on a receiver.
 */
export class Router {
  isClosed = false;
  private readonly routes = new Map<Source, Route>();
  private receivers: UntypedTarget[];
  private unwatch: (() => void) | undefined;

  /** `receiver` is the forwarder, which must call `update` whenever its own listeners change. */
  constructor(receiver: UntypedTarget) {
    this.receivers = [receiver];
  }

  /**
   * Adds the forwarder's target as a second receiver, and watches the target's listeners for
   * changes.
   */
  addTarget(target: UntypedTarget): void {
    this.receivers.push(target);
    this.unwatch = watchListeners(target, (name, isBeingAdded) => this.update(name, isBeingAdded));
  }

  addRoute(source: Source, forwardsByDefault: boolean): Route {
    checkMethods("source", source, ["on", "off"]);
    const route = new Route(source, (name, args) => this.deliver(name, args), forwardsByDefault);
    this.routes.set(source, route);
    return route;
  }

  setForwarded(source: Source, names: PropertyKey[], isForwarded: boolean): void {
    if (this.isClosed || (!isForwarded && !this.routes.has(source))) return;
    const route = this.routes.get(source) ?? this.addRoute(source, false);
    for (const name of names) {
      route.setForwarded(name, isForwarded);
      route.update(name, this.isListenedTo(name));
    }
    if (route.forwardsNothing) this.routes.delete(source);
  }

  /**
   * Starts or stops listening for `name` on each source, as the receivers' listeners require.
   * Without a name, it checks every event that it listens for now.
   */
  update(name?: PropertyKey, isBeingAdded = false): void {
    for (const route of this.routes.values()) {
      for (const each of name === undefined ? route.relayedNames : [name]) {
        route.update(each, isBeingAdded || this.isListenedTo(each));
      }
    }
  }

  close(): void {
    this.isClosed = true;
    this.unwatch?.();
    this.receivers = [];
    this.update();
    this.routes.clear();
  }

  private isListenedTo(name: PropertyKey): boolean {
    return this.receivers.some((receiver) => hasListeners(receiver, name));
  }

  private deliver(name: PropertyKey, args: unknown[]): void {
    for (const receiver of this.receivers) {
      // Skip a receiver without listeners, because emitting `error` on it would throw.
      if (!this.isClosed && hasListeners(receiver, name)) receiver.emit(name, ...args);
    }
  }
}
