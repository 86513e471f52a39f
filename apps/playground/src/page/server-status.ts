import { delay } from "@isobase/async";

const POLL_INTERVAL_MS = 500;

export type ServerStatus = "answering" | "slow" | "limited" | "away";

/** The server has refused an upload, and will accept one again after `retryAfterMs`. */
export class UploadLimitError extends Error {
  constructor(readonly retryAfterMs: number) {
    super("There have been too many uploads in one minute.");
  }
}

interface Options {
  signal: AbortSignal;
  onServerStatus: (status: ServerStatus) => void;
}

async function isServerUp(signal: AbortSignal): Promise<boolean> {
  try {
    await fetch("/", { signal, cache: "no-store" });
    return true;
  } catch {
    signal.throwIfAborted();
    return false;
  }
}

/** Runs `attempt`. If it fails while the server is away, runs it again when the server is back. */
export async function retryWhenServerIsBack<T>(
  attempt: () => Promise<T>,
  { signal, onServerStatus }: Options,
): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof UploadLimitError) {
        onServerStatus("limited");
        await delay(error.retryAfterMs, { signal });
        onServerStatus("answering");
        continue;
      }
      if (await isServerUp(signal)) throw error;
    }
    onServerStatus("away");
    do await delay(POLL_INTERVAL_MS, { signal });
    while (!(await isServerUp(signal)));
    onServerStatus("answering");
  }
}
