import { abortable, type AbortOptions } from "@isobase/core";
import { checkNumber, MAX_TIMEOUT_MS, namedError } from "@isobase/core/internal";
import { listen } from "./listen";
import type { AnyEvents, ArgumentsOf, IEventSource } from "../types";

/** The options of {@link waitFor}. */
export interface WaitForOptions extends AbortOptions {
  /**
   * How long to wait, in milliseconds. A finite value can be at most 2,147,483,647 (24.8 days). The
   * default is `Infinity`, which means no timeout.
   */
  timeoutMs?: number | undefined;
}

function checkTimeout(action: string, timeoutMs: number): void {
  checkNumber(action, "timeoutMs", Number(timeoutMs), 0);
  if (timeoutMs > MAX_TIMEOUT_MS && timeoutMs !== Infinity) {
    throw new RangeError(
      `Cannot ${action}: timeoutMs is ${timeoutMs}, more than ${MAX_TIMEOUT_MS}`,
    );
  }
}

/**
 * Waits for the next `name` event, and resolves to its arguments as an array. The listeners that it
 * adds are removed when the promise settles.
 *
 * @throws The value of an `error` event that comes first, unless `name` is `"error"`.
 * @throws The signal's `reason`, if `options.signal` is aborted first.
 * @throws An error named `TimeoutError`, if `options.timeoutMs` passes first.
 * @throws RangeError if `timeoutMs` is out of range, or TypeError if `emitter` has no `on` or
 *   `off`.
 * @example
 * ```ts
 * import { TypedEventEmitter, waitFor } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ closed: [code: number] }>();
 * const closed = waitFor(socket, "closed", { timeoutMs: 1000 });
 * socket.emit("closed", 1000);
 * await closed; // => [1000]
 * ```
 */
export function waitFor<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  options: WaitForOptions = {},
): Promise<ArgumentsOf<Events[Name]>> {
  const { signal, timeoutMs = Infinity } = options;
  return abortable(signal, (resolve, reject) => {
    const action = `wait for ${String(name)}`;
    checkTimeout(action, timeoutMs);
    const timeOut = (): void =>
      reject(
        namedError("TimeoutError", `Cannot ${action}: it did not come within ${timeoutMs} ms`),
      );
    const stop = listen(emitter, name, resolve as (args: unknown[]) => void, reject);
    // Round up, because `setTimeout` drops the fraction and would fire early.
    const timer = timeoutMs === Infinity ? undefined : setTimeout(timeOut, Math.ceil(timeoutMs));
    return () => {
      clearTimeout(timer);
      stop();
    };
  });
}
