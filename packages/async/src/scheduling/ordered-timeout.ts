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
 * Each `setTimeout` function has its own queue, so fake and real timers never wait for each other.
 */
function queueOf(setTimer: typeof setTimeout): Queue {
  const queues = realmWide("timeoutLines", () => new WeakMap<object, Queue>());
  if (!queues.has(setTimer)) {
    queues.set(setTimer, { tickets: 0, serving: 0, timers: 0, timerOf: new Map() });
  }
  return queues.get(setTimer)!;
}

/**
 * Skips earlier tickets whose timers will never fire, such as the timers of a finished request on
 * Cloudflare Workers. It is called when the 4 ms timer of `ticket` fires. Every timer that was set
 * before that one had a delay of at most 4 ms, so any that has not fired yet has been dropped.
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
