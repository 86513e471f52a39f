import { realmWide } from "./realm-wide";

/** Browsers stretch a nested timeout of 0 to this, and so a later one can overtake it. */
const CLAMP_MS = 4;

/** Callbacks take a ticket, and run when it is served. */
interface Line {
  tickets: number;
  serving: number;
  timers: number;
  /** For each ticket not yet served, the number of the timer that it is waiting for. */
  readonly timerOf: Map<number, number>;
}

/** Fake timers get a line of their own, so that they and the real ones never wait for each other. */
function lineOf(setTimer: typeof setTimeout): Line {
  const lines = realmWide("timeoutLines", () => new WeakMap<object, Line>());
  if (!lines.has(setTimer)) {
    lines.set(setTimer, { tickets: 0, serving: 0, timers: 0, timerOf: new Map() });
  }
  return lines.get(setTimer)!;
}

/**
 * A timer that waits out the clamp fires after every timer that was set before it. One of those that
 * still has not fired is lost, as a finished request's is on Workers.
 */
function skipLost(line: Line, ticket: number): void {
  const ownTimer = line.timerOf.get(ticket)!;
  while (line.serving < ticket && line.timerOf.get(line.serving)! < ownTimer) {
    line.timerOf.delete(line.serving++);
  }
}

/** `setTimeout(callback, 0)`, with callbacks in the order of the calls, each on a timer of its own. */
export function setOrderedTimeout(callback: () => void): void {
  const setTimer = setTimeout;
  const line = lineOf(setTimer);
  const ticket = line.tickets++;

  function wait(ms: number): void {
    line.timerOf.set(ticket, line.timers++);
    setTimer(() => {
      if (ms === CLAMP_MS) skipLost(line, ticket);
      if (line.serving < ticket) return wait(CLAMP_MS);
      if (line.serving === ticket) line.timerOf.delete(line.serving++);
      callback();
    }, ms);
  }
  wait(0);
}
