import { type AbortOptions, disposeSymbol } from "@isobase/core";
import { listen } from "./listen";
import type { AnyEvents, ArgumentsOf, IEventSource } from "./types";

export interface IterateOptions extends AbortOptions {
  /** How many events may wait for the consumer. 10,000 by default. */
  maxBuffered?: number | undefined;
}

export interface EventIterator<Args> extends AsyncIterableIterator<Args>, Disposable {
  /** Stops listening and ends the iteration, as `break` does. */
  dispose(): void;
}

const DONE = { done: true, value: undefined } as const;

/**
 * The arguments of every `name` event from this call on. After an `error` event or an overflow, the
 * events already buffered are delivered and then the error is thrown. An abort throws at once.
 */
export function iterate<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  { signal, maxBuffered = 10_000 }: IterateOptions = {},
): EventIterator<ArgumentsOf<Events[Name]>> {
  type Step = IteratorResult<ArgumentsOf<Events[Name]>>;
  const action = `Cannot iterate over ${String(name)}`;
  if (!(maxBuffered >= 0))
    throw new RangeError(`${action}: maxBuffered is ${maxBuffered}, not 0 or more`);

  // Events and calls of `next` are numbered, and each event goes to the call with its number.
  const buffered = new Map<number, Step>();
  const waiting = new Map<number, (step: Step | Promise<Step>) => void>();
  let eventCount = 0;
  let callCount = 0;
  let ending: (() => Promise<Step>) | undefined;
  let stop: (() => void) | undefined;

  function end(failure?: { error: unknown }): void {
    stop?.();
    stop = undefined;
    signal?.removeEventListener("abort", abort);
    ending = async () => {
      const pending = failure;
      failure = undefined;
      if (pending) throw pending.error;
      return DONE;
    };
    for (const answer of waiting.values()) answer(ending());
    waiting.clear();
  }

  function abort(): void {
    buffered.clear();
    end({ error: signal!.reason });
  }

  function dispose(): void {
    buffered.clear();
    end();
  }

  function receive(args: unknown[]): void {
    if (ending) return;
    const step = { done: false, value: args } as Step;
    const number = eventCount++;
    if (waiting.has(number)) waiting.get(number)!(step);
    else if (buffered.size < maxBuffered) buffered.set(number, step);
    else
      end({
        error: new RangeError(
          `${action}: more than ${maxBuffered} events are waiting (maxBuffered)`,
        ),
      });
    waiting.delete(number);
  }

  if (signal?.aborted) {
    abort();
  } else {
    stop = listen(emitter, name, receive, (error) => end({ error }));
    signal?.addEventListener("abort", abort);
  }

  return {
    next() {
      const number = callCount++;
      const step = buffered.get(number);
      buffered.delete(number);
      if (step) return Promise.resolve(step);
      return ending?.() ?? new Promise((resolve) => waiting.set(number, resolve));
    },
    async return() {
      dispose();
      return DONE;
    },
    dispose,
    [disposeSymbol]: dispose,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
