import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction, checkNumber, MAX_TIMEOUT_MS } from "@isobase/core/internal";

/** What `setTimeout` returns under the types that your project uses. */
export type TimeoutHandle = typeof globalThis extends {
  setTimeout: infer SetTimeout extends (...args: never) => unknown;
}
  ? ReturnType<SetTimeout>
  : unknown;

/**
 * `setTimeout` for any delay. One over 24.8 days takes several timers in turn, so to cancel it, clear
 * the last handle that `onHandle` received. A negative delay is already over, and counts as 0.
 */
export function setLongTimeout(
  callback: () => void,
  timeoutMs: number,
  onHandle?: (handle: TimeoutHandle) => void,
): TimeoutHandle {
  checkFunction("set a timeout", callback);
  checkNumber("set a timeout", "the delay", timeoutMs);
  const legMs = Math.min(Math.max(timeoutMs, 0), MAX_TIMEOUT_MS);
  const handle = setTimeout(() => {
    if (timeoutMs > MAX_TIMEOUT_MS) setLongTimeout(callback, timeoutMs - legMs, onHandle);
    else callback();
  }, legMs);
  onHandle?.(handle);
  return handle;
}

/** Starts a timeout of any length, and returns the function that cancels it. */
export function startTimeout(
  callback: () => void,
  timeoutMs: number,
  { keepsProcessAlive = true }: { keepsProcessAlive?: boolean } = {},
): () => void {
  let current: TimeoutHandle;
  // On Workers, `clearTimeout` does nothing to another request's timer.
  let isCancelled = false;
  const fire = (): void => {
    if (!isCancelled) callback();
  };
  setLongTimeout(fire, timeoutMs, (handle) => {
    current = handle;
    if (!keepsProcessAlive) (handle as { unref?(): void }).unref?.();
  });
  return () => {
    isCancelled = true;
    clearTimeout(current);
  };
}

/** Resolves after `timeMs`, however long that is. */
export function delay(timeMs: number, options: AbortOptions = {}): Promise<void> {
  return abortable(options.signal, (resolve) => startTimeout(resolve, timeMs));
}
