import { abortable, type AbortOptions } from "@isobase/core";
import { listen } from "./listen";
import type { AnyEvents, ArgumentsOf, IEventSource } from "./types";

/** Past this, `setTimeout` fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export interface WaitForOptions extends AbortOptions {
  /** Up to 2,147,483,647 (24.8 days), or Infinity, the default. */
  timeoutMs?: number | undefined;
}

/**
 * The arguments of the next `name` event. Rejects on an `error` event, with `signal.reason`, or with
 * an error named `TimeoutError`.
 */
export function waitFor<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  { signal, timeoutMs = Infinity }: WaitForOptions = {},
): Promise<ArgumentsOf<Events[Name]>> {
  return abortable(signal, (resolve, reject) => {
    const action = `Cannot wait for ${String(name)}`;
    if (!(timeoutMs >= 0 && timeoutMs <= MAX_TIMEOUT_MS) && timeoutMs !== Infinity) {
      throw new RangeError(`${action}: timeoutMs is ${timeoutMs}, not from 0 to ${MAX_TIMEOUT_MS}`);
    }
    const timeOut = (): void => {
      const error = new Error(`${action}: it did not come within ${timeoutMs} ms`);
      reject(Object.assign(error, { name: "TimeoutError" }));
    };
    const stop = listen(emitter, name, resolve as (args: unknown[]) => void, reject);
    const timer = timeoutMs === Infinity ? undefined : setTimeout(timeOut, timeoutMs);
    return () => {
      clearTimeout(timer);
      stop();
    };
  });
}
