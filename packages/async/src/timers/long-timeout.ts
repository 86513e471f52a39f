import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction, checkNumber, MAX_TIMEOUT_MS } from "@isobase/core/internal";
import { runInRootZone } from "../zones";

/**
 * The return type of `setTimeout` in your project: a number with the DOM's types, an object with
 * Node's.
 */
export type TimeoutHandle = typeof globalThis extends {
  setTimeout: infer SetTimeout extends (...args: never) => unknown;
}
  ? ReturnType<SetTimeout>
  : unknown;

/**
 * Calls `callback` after a delay. Unlike `setTimeout`, it accepts delays longer than 24.8 days, for
 * which it sets several timeouts, one after another.
 *
 * @param timeoutMs The delay in milliseconds. A fraction is rounded up, and a negative value counts
 *   as 0.
 * @param onHandle Receives the handle of each timeout that is set. To cancel, pass the latest
 *   handle to `clearTimeout`.
 * @returns The handle of the first timeout.
 * @throws TypeError if `callback` is not a function, or `timeoutMs` is not a number.
 * @throws RangeError if `timeoutMs` is NaN.
 * @example
 * ```ts
 * import { setLongTimeout, type TimeoutHandle } from "@isobase/async";
 *
 * const sixtyDays = 60 * 24 * 60 * 60 * 1000;
 * let latest: TimeoutHandle | undefined;
 * setLongTimeout(() => console.log("expired"), sixtyDays, (handle) => (latest = handle));
 * clearTimeout(latest);
 * ```
 */
export function setLongTimeout(
  callback: () => void,
  timeoutMs: number,
  onHandle?: (handle: TimeoutHandle) => void,
): TimeoutHandle {
  checkFunction("set a timeout", callback);
  checkNumber("set a timeout", "the delay", timeoutMs);
  // Round up, because `setTimeout` would round a fraction down and fire too early.
  const stepMs = Math.min(Math.max(Math.ceil(timeoutMs), 0), MAX_TIMEOUT_MS);
  const handle = setTimeout(() => {
    if (timeoutMs > MAX_TIMEOUT_MS) setLongTimeout(callback, timeoutMs - stepMs, onHandle);
    else callback();
  }, stepMs);
  onHandle?.(handle);
  return handle;
}

/**
 * Returns whether `handle` belongs to a real Node timer. The fake timers of Jest, Vitest, sinon and
 * `node:test` have no `_idleStart`. The timers of Bun 1.5, real and fake, only inherit it.
 * tooling/runtimes/test/fake-timers.test.ts runs under all of them.
 */
function isNodeTimer(handle: TimeoutHandle): boolean {
  return Object.prototype.hasOwnProperty.call(Object(handle), "_idleStart");
}

/**
 * The handle of the newest extra millisecond, until that timer fires. Node fires timers of equal length
 * in order, so no older extra millisecond can be pending after that, and none needs to be remembered.
 */
let newestExtension: TimeoutHandle | undefined;

/**
 * Starts a timeout of any length, and returns a function that cancels it.
 *
 * Node (20 to 26) counts from the start of the current millisecond, so its timers can fire up to 1 ms
 * early: https://github.com/nodejs/node/issues/26578. Such a timeout waits one extra millisecond. A
 * timeout that fires in the meantime waits an extra millisecond too, which keeps the two in order.
 *
 * Pass `keepsProcessAlive: false` for a timeout that only frees memory. Node can then exit, and an
 * Angular application can become stable, while the timeout is pending.
 */
export function startTimeout(
  callback: () => void,
  timeoutMs: number,
  { keepsProcessAlive = true }: { keepsProcessAlive?: boolean } = {},
): () => void {
  const setTimer = setTimeout;
  const startedAt = performance.now();
  let current: TimeoutHandle;
  // On Cloudflare Workers, `clearTimeout` cannot cancel a timer that another request has set.
  let isCancelled = false;

  function track(handle: TimeoutHandle): void {
    current = handle;
    if (!keepsProcessAlive) (handle as { unref?(): void }).unref?.();
  }

  function fire(): void {
    if (!isCancelled) callback();
  }

  function fireOrExtend(): void {
    const mayBeEarly = keepsProcessAlive && isNodeTimer(current);
    const mustWait = mayBeEarly && (newestExtension || performance.now() - startedAt < timeoutMs);
    if (!mustWait) return fire();
    const extension = setTimer(() => {
      if (newestExtension === extension) newestExtension = undefined;
      fire();
    }, 1);
    newestExtension = extension;
  }

  if (keepsProcessAlive) setLongTimeout(fireOrExtend, timeoutMs, track);
  else runInRootZone(() => setLongTimeout(fireOrExtend, timeoutMs, track));

  return () => {
    isCancelled = true;
    // An extra millisecond is left to fire, because it has to reset `newestExtension`.
    clearTimeout(current);
  };
}

/**
 * Waits for the given time. Unlike `setTimeout`, it accepts delays longer than 24.8 days.
 *
 * @param timeMs The delay in milliseconds. A fraction is rounded up, and a negative value counts as
 *   0.
 * @throws Rejects with the signal's `reason` if `options.signal` is aborted first, with a TypeError
 *   if `timeMs` is not a number, and with a RangeError if it is NaN.
 * @example
 * ```ts
 * import { delay } from "@isobase/async";
 *
 * await delay(10, { signal: new AbortController().signal });
 * ```
 */
export function delay(timeMs: number, options: AbortOptions = {}): Promise<void> {
  return abortable(options.signal, (resolve) => startTimeout(resolve, timeMs));
}
