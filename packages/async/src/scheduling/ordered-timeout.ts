import { realmWide } from "./realm-wide";

/**
 * Browsers raise the delay of a deeply nested `setTimeout` to at least 4 ms. A later timeout that
 * is not nested can therefore fire first. macrotask.test.ts shows this in Chromium and Firefox.
 */
const CLAMP_MS = 4;

/**
 * Keeps callbacks in order. Each callback gets the next ticket number, and runs only when all lower
 * tickets have run. Other versions of this package share the object, so its field names cannot
 * change.
 */
interface Queue {
  /** The next ticket number to hand out. */
  tickets: number;
  /** The ticket whose callback must run next. */
  serving: number;
  /** How many timers have been set. This numbers the timers in the order in which they were set. */
  timers: number;
  /** For each ticket that has not run, the number of the timer that it is waiting for. */
  readonly timerOf: Map<number, number>;
}

/**
 * Returns the queue that keeps callbacks in order. A test runner can replace the global
 * `setTimeout` with a fake, so there is one queue for each such function. Otherwise a callback on a
 * real timer could wait for ever behind a callback on a fake timer.
 */
function queueOf(setTimer: typeof setTimeout): Queue {
  const queues = realmWide("timeoutLines", () => new WeakMap<object, Queue>());
  if (!queues.has(setTimer)) {
    queues.set(setTimer, { tickets: 0, serving: 0, timers: 0, timerOf: new Map() });
  }
  return queues.get(setTimer)!;
}

/**
 * Skips earlier callbacks whose timers will never fire, such as the timers of a finished request on
 * Cloudflare Workers. `ticket` is the place in the queue of a callback that was not next, set a 4
 * ms timer to try again, and has now been woken by that timer. No timer in the queue is longer than
 * 4 ms, so any timer that was set earlier and has still not fired has been dropped.
 */
function skipLost(queue: Queue, ticket: number): void {
  const ownTimer = queue.timerOf.get(ticket)!;
  while (queue.serving < ticket && queue.timerOf.get(queue.serving)! < ownTimer) {
    queue.timerOf.delete(queue.serving++);
  }
}

/**
 * Works like `setTimeout(callback, 0)`, but guarantees that callbacks run in the order of the
 * calls. If a callback's timer fires before an earlier callback has run, it sets a new timer and
 * tries again.
 */
export function setOrderedTimeout(callback: () => void): void {
  const setTimer = setTimeout;
  const queue = queueOf(setTimer);
  const ticket = queue.tickets++;

  function wait(ms: number): void {
    queue.timerOf.set(ticket, queue.timers++);
    setTimer(() => {
      if (ms === CLAMP_MS) skipLost(queue, ticket);
      if (queue.serving < ticket) return wait(CLAMP_MS);
      if (queue.serving === ticket) queue.timerOf.delete(queue.serving++);
      callback();
    }, ms);
  }
  wait(0);
}
