import { setLongTimeout, type TimeoutHandle } from "./long-timeout";

/**
 * Returns whether `handle` belongs to a real Node timer. The fake timers of Jest, Vitest, sinon and
 * `node:test` have no `_idleStart`. The timers of Bun 1.5, real and fake, only inherit it.
 * tooling/runtimes/test/fake-timers.test.ts runs under all of them.
 */
function isNodeTimer(handle: TimeoutHandle): boolean {
  return Object.prototype.hasOwnProperty.call(handle ?? 0, "_idleStart");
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
 * The clock is read for real Node timers only, so no fake clock can mislead it.
 */
export function startTimeout(callback: () => void, timeoutMs: number): () => void {
  const setTimer = setTimeout;
  let current: TimeoutHandle;
  let dueAt: number | undefined;
  // On Cloudflare Workers, `clearTimeout` cannot cancel a timer that another request has set.
  let isCancelled = false;

  function track(handle: TimeoutHandle): void {
    current = handle;
    if (isNodeTimer(handle)) dueAt ??= performance.now() + timeoutMs;
  }

  function fire(): void {
    if (!isCancelled) callback();
  }

  function fireOrExtend(): void {
    const mustWait = dueAt !== undefined && (newestExtension || performance.now() < dueAt);
    if (!mustWait) return fire();
    const extension = setTimer(() => {
      if (newestExtension === extension) newestExtension = undefined;
      fire();
    }, 1);
    newestExtension = extension;
  }

  setLongTimeout(fireOrExtend, timeoutMs, track);
  return () => {
    isCancelled = true;
    // An extra millisecond is left to fire, because it has to reset `newestExtension`.
    clearTimeout(current);
  };
}
