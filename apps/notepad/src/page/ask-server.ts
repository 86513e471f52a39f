// How the pages keep asking a server that has stopped.

import { delay, retry, type RetryOptions } from "@isobase/async";
import { byId } from "./dom";

export const ANSWER_TIMEOUT_MS = 10_000;

/** The server is on this machine, so asking is cheap, and the waits can stay short. */
const ASK_EVERY_MS = 500;

export const KEEP_ASKING: RetryOptions = {
  maxAttempts: Infinity,
  minDelayMs: 200,
  maxDelayMs: ASK_EVERY_MS,
};

/** Returns whether the server answers, and shows or hides the notice that it does not. */
async function checkServer(signal: AbortSignal): Promise<boolean> {
  const request = fetch("/fluid-port", { signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) });
  const isAnswering = await request.then(Boolean, () => false);
  signal.throwIfAborted();
  byId("no-answer").hidden = isAnswering;
  return isAnswering;
}

/** Fluid does not report a stopped server while it opens a note: it silently keeps trying. */
async function keepChecking(signal: AbortSignal): Promise<never> {
  for (;;) {
    await delay(ASK_EVERY_MS, { signal });
    await checkServer(signal);
  }
}

/** If the server is down, waits until it is back and returns true. Otherwise returns false. */
async function waitOutOutage(signal: AbortSignal): Promise<boolean> {
  if (await checkServer(signal)) return false;
  do await delay(ASK_EVERY_MS, { signal });
  while (!(await checkServer(signal)));
  return true;
}

/**
 * Runs `ask`. If the server stops meanwhile, the page says so. If `ask` fails for that reason, it runs
 * again when the server is back.
 */
export async function askServer<T>(ask: () => Promise<T>): Promise<T> {
  const asking = new AbortController();
  const { signal } = asking;
  try {
    return await Promise.race([
      retry(ask, { ...KEEP_ASKING, signal, shouldRetry: () => waitOutOutage(signal) }),
      keepChecking(signal),
    ]);
  } finally {
    asking.abort();
    byId("no-answer").hidden = true;
  }
}
