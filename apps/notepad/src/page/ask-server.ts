// How the pages keep asking a server that has stopped.

import { retry, type RetryOptions } from "@isobase/async";
import { byId } from "./dom";

export const ANSWER_TIMEOUT_MS = 10_000;

/** The server is on this machine, so asking is cheap, and the waits can stay short. */
export const KEEP_ASKING: RetryOptions = {
  maxAttempts: Infinity,
  minDelayMs: 200,
  maxDelayMs: 500,
};

async function ping(): Promise<void> {
  const notice = byId("no-answer");
  try {
    await fetch("/fluid-port", { signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) });
    notice.hidden = true;
  } catch (error) {
    notice.hidden = false;
    throw error;
  }
}

/** Waits until the server answers. Meanwhile, the page says that it does not. */
export function untilServerAnswers(signal?: AbortSignal): Promise<void> {
  return retry(ping, { ...KEEP_ASKING, signal });
}
