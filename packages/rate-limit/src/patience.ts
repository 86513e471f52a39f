import { startTimeout } from "@isobase/async/internal";
import type { Call } from "./store";

/** The wait is timed in parts, so that a part in which this process was busy can be given again. */
const PARTS = 4;

/** A process that never stops being busy still gets its answer, or its failure. */
const MAX_PARTS_GIVEN_AGAIN = 8;

/** A timer this late on an idle machine is nothing unusual. */
const USUAL_LATENESS_MS = 10;

/**
 * Calls `giveUp` after `timeoutMs` in which this process could have heard the store's answer, and keeps
 * the call's deadline current. Returns the function that ends the wait.
 */
export function waitPatiently(call: Call, timeoutMs: number, giveUp: () => void): () => void {
  let leftMs = timeoutMs;
  let partsGivenAgain = 0;
  let cancel: () => void;

  function waitOnePart(startedAt: number): void {
    const partMs = Math.min(Math.ceil(timeoutMs / PARTS), leftMs);
    call.deadline = startedAt + leftMs;
    cancel = startTimeout(() => {
      const now = performance.now();
      const wasBusy = now - startedAt > partMs + USUAL_LATENESS_MS;
      if (wasBusy && partsGivenAgain < MAX_PARTS_GIVEN_AGAIN) partsGivenAgain++;
      else leftMs -= partMs;
      if (leftMs > 0) waitOnePart(now);
      else giveUp();
    }, partMs);
  }

  waitOnePart(performance.now());
  return () => cancel();
}
