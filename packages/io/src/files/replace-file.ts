import type { Stats } from "node:fs";
import * as fs from "node:fs/promises";
import { dirname } from "node:path";
import type { AbortSignalLike } from "@isobase/core";
import { throwIfAborted } from "@isobase/core/internal";
import { inCallOrder } from "./call-order";
import { followLinks } from "./follow-links";
import { explained, ignoring } from "./system-errors";
import { TemporaryFile } from "./temporary-file";
import { retryWhileHeld } from "./while-held";

const PERMISSION_BITS = 0o7777;
const OWNER_ONLY = 0o600;
const NEW_FILE_MODE = 0o666;

export interface Replacement {
  action: string;
  content: AsyncIterable<Uint8Array>;
  mode: number | undefined;
  signal: AbortSignalLike | undefined;
}

async function statOfWritable(action: string, path: string): Promise<Stats | undefined> {
  const stats = await fs.stat(path).catch(ignoring("ENOENT"));
  if (!stats) return undefined;
  if (!stats.isFile()) throw new TypeError(`Cannot ${action}: it is not a regular file`);
  // A rename would replace a read-only file too.
  await fs.access(path, fs.constants.W_OK);
  return stats;
}

/** The old file's mode is kept where the file system can. One that was asked for must be had. */
async function setAccess(file: TemporaryFile, old?: Stats, mode?: number): Promise<void> {
  if (old) await file.tryToGiveTo(old);
  if (mode !== undefined) await file.setMode(mode & PERMISSION_BITS);
  else if (old) {
    await file.setMode(old.mode & PERMISSION_BITS).catch(ignoring("EPERM", "EINVAL", "ENOTSUP"));
  }
}

async function rename(action: string, file: TemporaryFile, target: string): Promise<void> {
  await file.renameTo(target).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EBUSY" || process.platform === "win32") throw error;
    throw explained(error, action, "it is a mount, which cannot be replaced; mount its folder");
  });
}

/** Makes a rename outlast a power cut, where the system can. The file is saved either way. */
async function syncFolder(path: string): Promise<void> {
  const folder = await fs.open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/**
 * Fills a file beside `path`, which takes its place in one step once it is whole and on the disk.
 * Until then, a failure leaves all as it was.
 */
export function replaceFile(path: string, replacement: Replacement): Promise<void> {
  const { action, content, mode, signal } = replacement;
  return inCallOrder(followLinks(action, path), async (target, land) => {
    const old = await statOfWritable(action, target);
    const hasUsualMode = !old && mode === undefined;
    const file = new TemporaryFile(dirname(target), hasUsualMode ? NEW_FILE_MODE : OWNER_ONLY);
    const replace = (): Promise<void> => {
      throwIfAborted(signal);
      return rename(action, file, target);
    };
    try {
      for await (const bytes of content) await file.append(bytes);
      await setAccess(file, old, mode);
      await file.finish();
      await retryWhileHeld(() => land(replace), signal);
    } finally {
      await file.discard();
    }
    await syncFolder(dirname(target));
  });
}
