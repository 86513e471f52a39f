import { startTimeout } from "@isobase/async/internal";
import type { Call } from "./store";

/** The timeout is split into this many parts, so that a single part can be repeated. */
const PARTS = 4;

/**
 * How many times a call's timeout can be extended because the event loop was blocked. Without a
 * limit, a call would never time out in a process that is always busy.
 */
const MAX_REPEATED_PARTS = 8;

/** A timer that is later than this shows that the event loop was blocked. */
const USUAL_LATENESS_MS = 10;

/**
 * Calls `onTimeout` after `timeoutMs`, and returns a function that cancels the timeout.
 *
 * While the event loop is blocked, the store's answer may be waiting unread in the socket. That is
 * not the store's fault, so a part of the timeout whose timer fires late is repeated, and
 * `call.deadline` moves with it. For example, 1,000 ms are four parts of 250 ms. If the first timer
 * fires after 900 ms, all four parts are still left, and the deadline moves to 1,900 ms.
 */
export function startStoreTimeout(
  call: Call,
  timeoutMs: number,
  onTimeout: () => void,
): () => void {
  let leftMs = timeoutMs;
  let repeatedParts = 0;
  let cancel: () => void;

  function waitOnePart(startedAt: number): void {
    const partMs = Math.min(Math.ceil(timeoutMs / PARTS), leftMs);
    call.deadline = startedAt + leftMs;
    cancel = startTimeout(() => {
      const now = performance.now();
      const wasBusy = now - startedAt > partMs + USUAL_LATENESS_MS;
      if (wasBusy && repeatedParts < MAX_REPEATED_PARTS) repeatedParts++;
      else leftMs -= partMs;
      if (leftMs > 0) waitOnePart(now);
      else onTimeout();
    }, partMs);
  }

  waitOnePart(performance.now());
  return () => cancel();
}
