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
  // `setTimeout` would cut a fraction off.
  const legMs = Math.min(Math.max(Math.ceil(timeoutMs), 0), MAX_TIMEOUT_MS);
  const handle = setTimeout(() => {
    if (timeoutMs > MAX_TIMEOUT_MS) setLongTimeout(callback, timeoutMs - legMs, onHandle);
    else callback();
  }, legMs);
  onHandle?.(handle);
  return handle;
}

/** Whether this is Node's own timer. A fake one is on time whatever `performance.now` says. */
function isNodeTimer(handle: TimeoutHandle): boolean {
  return "_idleStart" in Object(handle);
}

/** The timeouts in their extra millisecond. Any that fires meanwhile takes one too, so as not to overtake. */
let extended: Set<unknown> | undefined;

/**
 * Starts a timeout of any length, and returns the function that cancels it. Node counts from the start
 * of the current millisecond, so its timer may fire before the time is up, and then gets one more.
 */
export function startTimeout(
  callback: () => void,
  timeoutMs: number,
  { keepsProcessAlive = true }: { keepsProcessAlive?: boolean } = {},
): () => void {
  const setTimer = setTimeout;
  const startedAt = performance.now();
  let current: TimeoutHandle;
  // On Workers, `clearTimeout` does nothing to another request's timer.
  let isCancelled = false;

  function keep(handle: TimeoutHandle): void {
    current = handle;
    if (!keepsProcessAlive) (handle as { unref?(): void }).unref?.();
  }

  function fire(): void {
    extended?.delete(current);
    if (!isCancelled) callback();
  }

  function fireOrExtend(): void {
    const isEarly = performance.now() - startedAt < timeoutMs || Boolean(extended?.size);
    if (isCancelled || !isEarly || !isNodeTimer(current)) return fire();
    keep(setTimer(fire, 1));
    (extended ??= new Set()).add(current);
  }

  setLongTimeout(fireOrExtend, timeoutMs, keep);
  return () => {
    isCancelled = true;
    extended?.delete(current);
    clearTimeout(current);
  };
}

/** Resolves after `timeMs`, however long that is. */
export function delay(timeMs: number, options: AbortOptions = {}): Promise<void> {
  return abortable(options.signal, (resolve) => startTimeout(resolve, timeMs));
}
