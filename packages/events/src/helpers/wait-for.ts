import { abortable, type AbortOptions } from "@isobase/core";
import { checkNumber, MAX_TIMEOUT_MS, namedError } from "@isobase/core/internal";
import { listen } from "./listen";
import type { AnyEvents, ArgumentsOf, IEventSource } from "../types";

/** The options of {@link waitFor}. */
export interface WaitForOptions extends AbortOptions {
  /** Up to 2,147,483,647 (24.8 days), or Infinity, the default. */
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
 * The arguments of the next `name` event. Rejects on an `error` event, with `signal.reason`, or with
 * an error named `TimeoutError`.
 *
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
    // `setTimeout` would cut a fraction off.
    const timer = timeoutMs === Infinity ? undefined : setTimeout(timeOut, Math.ceil(timeoutMs));
    return () => {
      clearTimeout(timer);
      stop();
    };
  });
}
