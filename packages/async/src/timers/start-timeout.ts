import { MAX_TIMEOUT_MS } from "@isobase/core/internal";
import { firstStepOf, type TimeoutHandle } from "./long-timeout";

/**
 * Returns whether `handle` belongs to a real Node timer. The fake timers of Jest, Vitest, sinon and
 * `node:test` have no `_idleStart`. The timers of Bun 1.5, real and fake, only inherit it.
 * tooling/runtimes/test/fake-timers.test.ts runs under all of them.
 */
function isNodeTimer(handle: TimeoutHandle): boolean {
  return Object.prototype.hasOwnProperty.call(handle ?? 0, "_idleStart");
}

/**
 * Checks whether more than `timeoutMs` has certainly passed since `timer` was set. Node notes on each
 * timer the whole millisecond in which it was set, so `laterTimer`, which the caller has just set,
 * gives the present time on the same clock.
 */
function isClearlyLate(timer: object, laterTimer: object, timeoutMs: number): boolean {
  const startOf = (each: { _idleStart?: number }): number => each._idleStart!;
  return startOf(laterTimer) - startOf(timer) > Math.ceil(timeoutMs);
}

/**
 * The handle of the newest extra millisecond, until that timer fires. Node fires timers of equal length
 * in order, so no older extra millisecond can be pending after that, and none needs to be remembered.
 */
let newestExtension: TimeoutHandle | undefined;

/**
 * Starts a timeout of any length, and returns a function that cancels it. The caller checks the
 * arguments.
 *
 * Node (20 to 26) counts from the start of the current millisecond, so its timers can fire up to 1 ms
 * early: https://github.com/nodejs/node/issues/26578. Such a timeout waits one extra millisecond. A
 * timeout that fires in the meantime waits an extra millisecond too, which keeps the two in order.
 * The clock is read for real Node timers only, so no fake clock can mislead it.
 *
 * @param isLikelyReplaced Pass true for a timeout that will probably be cancelled before it fires,
 *   as after a Timer's `restart`. The clock is then not read at the start, which halves the cost on
 *   Node. If such a timeout does fire, it waits the extra millisecond unless it is clearly late.
 */
export function startTimeout(
  callback: () => void,
  timeoutMs: number,
  isLikelyReplaced = false,
): () => void {
  const setTimer = setTimeout;
  // On Cloudflare Workers, `clearTimeout` cannot cancel a timer that another request has set.
  let isCancelled = false;
  let cancelRest: (() => void) | undefined;

  const handle = setTimer(() => {
    if (isCancelled) return;
    if (timeoutMs > MAX_TIMEOUT_MS) {
      cancelRest = startTimeout(callback, timeoutMs - MAX_TIMEOUT_MS);
      return;
    }
    if (!isNodeTimer(handle)) return callback();

    const isOnTime =
      dueAt === undefined
        ? isClearlyLate(
            handle,
            setTimer(() => {}),
            timeoutMs,
          )
        : performance.now() >= dueAt;
    if (isOnTime && !newestExtension) return callback();
    const extension = setTimer(() => {
      if (newestExtension === extension) newestExtension = undefined;
      if (!isCancelled) callback();
    }, 1);
    newestExtension = extension;
  }, firstStepOf(timeoutMs));
  const dueAt =
    !isLikelyReplaced && isNodeTimer(handle) ? performance.now() + timeoutMs : undefined;

  return () => {
    isCancelled = true;
    // An extra millisecond is left to fire, because it has to reset `newestExtension`.
    clearTimeout(handle);
    cancelRest?.();
  };
}
