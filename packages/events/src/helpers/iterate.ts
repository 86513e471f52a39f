import { type AbortOptions, disposeSymbol } from "@isobase/core";
import {
  abortReason,
  addAbortListener,
  asyncIteratorKey,
  checkNumber,
  removeAbortListener,
} from "@isobase/core/internal";
import { checkNames } from "../checks";
import { listen } from "./listen";
import { Queue } from "./queue";
import type {
  AnyEvents,
  ArgumentsOf,
  EventEmitterEventType,
  EventTargetLike,
  IEventSource,
  TargetArguments,
} from "../types";

/** The options of {@link iterate}. */
export interface IterateOptions extends AbortOptions {
  /**
   * How many events can be buffered while the loop is not reading. One more event ends the
   * iteration with a RangeError. The default is 10,000.
   */
  maxBuffered?: number | undefined;
  /**
   * The names of events that end the iteration, such as `["end"]`. Events that are already buffered
   * are delivered first. By default there are none.
   */
  close?: readonly EventEmitterEventType[] | undefined;
  /**
   * The names of events that make the loop throw their first argument. The default is `["error"]`.
   * Pass `[]` for a source that carries on after an error, such as an EventSource or a Worker.
   */
  errorEvents?: readonly EventEmitterEventType[] | undefined;
}

/** The async iterator that {@link iterate} returns. It works with `for await` and with `using`. */
export interface EventIterator<Args> extends AsyncIterableIterator<Args>, Disposable {
  /** Stops listening, discards buffered events and ends the iteration, as `break` does. */
  dispose(): void;
}

const DONE = { done: true, value: undefined } as const;

/**
 * Returns an async iterator that yields each `name` event of an EventTarget, as the only element of
 * an array. It starts listening immediately, and buffers events until you read them.
 *
 * @throws The same errors as for an emitter. For an `error` event, the loop throws the event itself.
 */
export function iterate<Target extends EventTargetLike, Name extends string>(
  target: Target,
  name: Name,
  options?: IterateOptions,
): EventIterator<TargetArguments<Target, Name>>;
/**
 * Returns an async iterator that yields the arguments of each `name` event, as an array. It starts
 * listening immediately, and buffers events until you read them.
 *
 * @throws From the loop, after the buffered events: the value of an event in `options.errorEvents`
 *   (by default `error`), or a RangeError if more than `options.maxBuffered` events were waiting.
 * @throws From the loop, without the buffered events: the signal's `reason`, if `options.signal` is
 *   aborted.
 * @throws From the call: a TypeError if `emitter` has no `on` or `off` method or a list of names is
 *   not an array, or a RangeError if `maxBuffered` is negative or NaN.
 * @example
 * ```ts
 * import { iterate, TypedEventEmitter } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ data: [text: string]; end: [] }>();
 * const events = iterate(socket, "data", { close: ["end"] });
 * socket.emit("data", "hi");
 * socket.emit("end");
 * const texts: string[] = [];
 * for await (const [text] of events) texts.push(text);
 * texts; // => ["hi"]
 * ```
 */
export function iterate<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  options?: IterateOptions,
): EventIterator<ArgumentsOf<Events[Name]>>;
export function iterate(
  emitter: object,
  name: PropertyKey,
  options: IterateOptions = {},
): EventIterator<unknown[]> {
  type Step = IteratorResult<unknown[]>;
  const { signal, maxBuffered = 10_000, close = [], errorEvents = ["error"] } = options;
  const action = `iterate over ${String(name)}`;
  checkNumber(action, "maxBuffered", Number(maxBuffered), 0);
  checkNames(action, "close", close);
  checkNames(action, "errorEvents", errorEvents);

  // Either events wait for a `next` call, or `next` calls wait for an event. One queue is always
  // empty.
  const unread = new Queue<Step>();
  const readers = new Queue<(step: Step | Promise<Step>) => void>();
  let isOver = false;
  let unreportedFailure: { error: unknown } | undefined;
  let stopListening: (() => void) | undefined;

  async function lastStep(): Promise<Step> {
    const failure = unreportedFailure;
    unreportedFailure = undefined;
    if (failure) throw failure.error;
    return DONE;
  }

  function end(failure?: { error: unknown }): void {
    isOver = true;
    unreportedFailure = failure;
    stopListening?.();
    stopListening = undefined;
    removeAbortListener(signal, abort);
    while (readers.size > 0) readers.shift()(lastStep());
  }

  function abort(): void {
    unread.clear();
    end({ error: abortReason(signal!) });
  }

  function dispose(): void {
    unread.clear();
    end();
  }

  function onEvent(...args: unknown[]): void {
    if (isOver) return;
    const step: Step = { done: false, value: args };
    if (readers.size > 0) return readers.shift()(step);
    if (unread.size < maxBuffered) return unread.push(step);
    const fault = `more than ${maxBuffered} events are waiting (maxBuffered)`;
    end({ error: new RangeError(`Cannot ${action}: ${fault}`) });
  }

  function onError(error: unknown): void {
    end({ error });
  }

  /**
   * An emit in progress can still call this listener after the iteration has ended. Ending it a
   * second time would discard an error that has not been thrown yet.
   */
  function onClose(): void {
    if (!isOver) end();
  }

  if (!signal?.aborted) {
    stopListening = listen(emitter, { name, errorEvents, close, onEvent, onError, onClose });
  }
  if (signal?.aborted) abort();
  else addAbortListener(signal, abort);

  return {
    next() {
      if (unread.size > 0) return Promise.resolve(unread.shift());
      return isOver ? lastStep() : new Promise((resolve) => readers.push(resolve));
    },
    async return() {
      dispose();
      return DONE;
    },
    dispose,
    [disposeSymbol]: dispose,
    [asyncIteratorKey]() {
      return this;
    },
  };
}
