import { delay, retry } from "@isobase/async";

const POLLING = { maxAttempts: Infinity, minDelayMs: 500, maxDelayMs: 500 };

export type ServerStatus = "answering" | "slow" | "limited" | "away";

/** The server has refused an upload, and will accept one again after `retryAfterMs`. */
export class UploadLimitError extends Error {
  constructor(readonly retryAfterMs: number) {
    super("There have been too many uploads in one minute.");
  }
}

/** The connection broke although the server is running, so the same upload may work next time. */
export class InterruptedUploadError extends Error {
  constructor(options: ErrorOptions) {
    super("The upload was interrupted.", options);
  }
}

interface Options {
  signal: AbortSignal;
  onServerStatus: (status: ServerStatus) => void;
}

const ping = (signal: AbortSignal): Promise<Response> => fetch("/", { signal, cache: "no-store" });

async function isServerUp(signal: AbortSignal): Promise<boolean> {
  try {
    await ping(signal);
    return true;
  } catch {
    signal.throwIfAborted();
    return false;
  }
}

/**
 * Runs `attempt`. If it fails because the server is away or has had too many uploads, runs it again
 * when the server is ready.
 */
export function retryWhenServerIsReady<T>(
  attempt: () => Promise<T>,
  { signal, onServerStatus }: Options,
): Promise<T> {
  async function shouldRetry(error: unknown): Promise<boolean> {
    if (error instanceof UploadLimitError) {
      onServerStatus("limited");
      await delay(error.retryAfterMs, { signal });
    } else {
      if (await isServerUp(signal)) return false;
      onServerStatus("away");
      await retry(() => ping(signal), { ...POLLING, signal });
    }
    onServerStatus("answering");
    return true;
  }
  return retry(attempt, { maxAttempts: Infinity, minDelayMs: 0, shouldRetry, signal });
}
