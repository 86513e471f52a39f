import { delay } from "@isobase/async";
import type { AbortSignalLike } from "@isobase/core";

/** What Windows answers to a rename while a scanner or an indexer has either file open. */
const HELD_CODES = ["EPERM", "EBUSY", "EACCES"];

/** Two seconds in all. The same codes also stand for refusals that no waiting ends. */
const WAITS_MS = [10, 20, 40, 80, 150, 300, 600, 800];

/** Runs `attempt`, and on Windows again for a short while if another program holds the file. */
export async function retryWhileHeld(
  attempt: () => Promise<void>,
  signal: AbortSignalLike | undefined,
): Promise<void> {
  for (const waitMs of process.platform === "win32" ? WAITS_MS : []) {
    try {
      return await attempt();
    } catch (error) {
      if (!HELD_CODES.includes((error as NodeJS.ErrnoException | null)?.code ?? "")) throw error;
    }
    await delay(waitMs, { signal });
  }
  return attempt();
}
