import type { Listener } from "./node-stream";

/**
 * The members of a Writable that the stream libraries use in `pipe`. The portable build cannot
 * import Node's Writable, and a polyfill would add kilobytes to every bundle that reads a stream.
 */
export class PipeDestination {
  readonly writable = true;
  private readonly listeners = new Map<string, Listener[]>();

  constructor(
    /** Returns `false` to pause the source until this object emits `drain`. */
    readonly write: (chunk: unknown) => boolean,
    readonly end: () => void,
  ) {}

  /**
   * Does nothing. Some sources call this when they fail or close, but we learn of that from the
   * source's `error` and `close` events.
   */
  destroy(): void {}

  on(name: string, listener: Listener): this {
    this.listeners.set(name, [...this.listenersOf(name), listener]);
    return this;
  }

  once(name: string, listener: Listener): this {
    const callOnce: Listener = (...values) => {
      this.removeListener(name, callOnce);
      listener.apply(this, values);
    };
    return this.on(name, callOnce);
  }

  removeListener(name: string, listener: Listener): this {
    const others = this.listenersOf(name).filter((each) => each !== listener);
    this.listeners.set(name, others);
    return this;
  }

  listenerCount(name: string): number {
    return this.listenersOf(name).length;
  }

  emit(name: string, ...values: unknown[]): void {
    for (const listener of this.listenersOf(name)) listener.apply(this, values);
  }

  private listenersOf(name: string): Listener[] {
    return this.listeners.get(name) ?? [];
  }
}
