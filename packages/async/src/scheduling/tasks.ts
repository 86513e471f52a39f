import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction, checkNumber, MAX_TIMEOUT_MS } from "@isobase/core/internal";
import { cancelMacrotask, scheduleCancelableMacrotask, scheduleMacrotaskSafe } from "./macrotask";

/** Runs `task` before the next macrotask. */
export function scheduleMicrotask(task: () => void): void {
  checkFunction("schedule a microtask", task);
  queueMicrotask(task);
}

/** Resolves in a later turn of the event loop. Await it now and then in a long loop. */
export function yieldToEventLoop(options: AbortOptions = {}): Promise<void> {
  return abortable(options.signal, (resolve) => scheduleCancelableMacrotask(resolve));
}

/**
 * Runs `task` when the browser is idle, or after `timeoutMs` at the latest, and gives its result.
 * Where there is no `requestIdleCallback`, it runs as a safe macrotask.
 */
export async function scheduleIdleTask<T>(
  task: () => T,
  timeoutMs: number,
  options: AbortOptions = {},
): Promise<Awaited<T>> {
  checkFunction("schedule an idle task", task);
  checkNumber("schedule an idle task", "timeoutMs", timeoutMs, 0);
  await abortable<unknown>(options.signal, (resolve) => {
    if (typeof requestIdleCallback === "undefined") {
      const id = scheduleMacrotaskSafe(() => resolve(undefined));
      return () => cancelMacrotask(id);
    }
    // To `requestIdleCallback`, a timeout of 0 means none.
    const id = requestIdleCallback(resolve, {
      timeout: Math.min(Math.max(timeoutMs, 1), MAX_TIMEOUT_MS),
    });
    return () => cancelIdleCallback(id);
  });
  return await task();
}
