import { delay } from "@isobase/async";
import type { AbortSignalLike } from "@isobase/core";
import { explained } from "./system-errors";

/** The codes with which a rename fails on Windows if the source or the destination is open. */
const OPEN_FILE_CODES = ["EPERM", "EBUSY", "EACCES"];

/**
 * Two seconds in all. The same codes can also mean a missing permission, which waiting cannot fix.
 */
const WAITS_MS = [10, 20, 40, 80, 150, 300, 600, 800];

const REASON =
  "Windows cannot replace a file that is open. Finish or cancel any stream that reads the file, such " +
  "as a stream from openFile, and close the file in other programs. If it is not open, check its permissions";

/**
 * Runs `rename`. On Windows it tries again for a short time if the file is open, because virus
 * scanners and search indexers briefly open new files.
 */
export async function retryWhileOpen(
  action: string,
  rename: () => Promise<void>,
  signal: AbortSignalLike | undefined,
): Promise<void> {
  if (process.platform !== "win32") return rename();
  for (let retries = 0; ; retries++) {
    try {
      return await rename();
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException | null;
      if (!error?.code || !OPEN_FILE_CODES.includes(error.code)) throw thrown;
      if (retries === WAITS_MS.length) throw explained(error, action, REASON);
    }
    await delay(WAITS_MS[retries], { signal });
  }
}
