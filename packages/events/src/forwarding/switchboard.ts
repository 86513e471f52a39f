import { checkMethods } from "../checks";
import { listenerNameFor } from "../eventemitter2";
import { Route } from "./route";
import type { IEventSource } from "../types";
import { type UntypedTarget, watchListeners } from "./watch-listeners";

type Source = IEventSource<unknown>;

function hasListeners(emitter: UntypedTarget, name: PropertyKey): boolean {
  return emitter.listenerCount(listenerNameFor(emitter, name)) > 0;
}

/** Connects sources to audiences, for just the names that an audience listens to. */
export class Switchboard {
  isClosed = false;
  private readonly routes = new Map<Source, Route>();
  private audiences: UntypedTarget[];
  private unwatch: (() => void) | undefined;

  /** Its owner calls `update` whenever the listeners of `audience` change. */
  constructor(audience: UntypedTarget) {
    this.audiences = [audience];
  }

  /** Adds the one other audience, whose listeners it follows by itself. */
  addTarget(target: UntypedTarget): void {
    this.audiences.push(target);
    this.unwatch = watchListeners(target, (name, isArriving) => this.update(name, isArriving));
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
      route.update(name, this.isHeard(name));
    }
    if (route.forwardsNothing) this.routes.delete(source);
  }

  /** Starts or stops relaying `name`. Without one, it checks every name that is being relayed. */
  update(name?: PropertyKey, isArriving = false): void {
    for (const route of this.routes.values()) {
      for (const each of name === undefined ? route.relayedNames : [name]) {
        route.update(each, isArriving || this.isHeard(each));
      }
    }
  }

  close(): void {
    this.isClosed = true;
    this.unwatch?.();
    this.audiences = [];
    this.update();
    this.routes.clear();
  }

  private isHeard(name: PropertyKey): boolean {
    return this.audiences.some((audience) => hasListeners(audience, name));
  }

  private deliver(name: PropertyKey, args: unknown[]): void {
    for (const audience of this.audiences) {
      // An `error` event would throw on an audience that does not listen to it.
      if (!this.isClosed && hasListeners(audience, name)) audience.emit(name, ...args);
    }
  }
}
