import type { Stats } from "node:fs";
import * as fs from "node:fs/promises";
import { dirname } from "node:path";
import type { AbortSignalLike } from "@isobase/core";
import { throwIfAborted } from "@isobase/core/internal";
import { followLinks } from "./follow-links";
import { retryWhileOpen } from "./retry-while-open";
import { inCallOrder } from "./save-order";
import { explained, ignoring } from "./system-errors";
import { TemporaryFile } from "./temporary-file";

const PERMISSION_BITS = 0o7777;
const SET_ID_BITS = 0o6000;
const OWNER_ONLY = 0o600;
const NEW_FILE_MODE = 0o666;

export interface Replacement {
  action: string;
  content: AsyncIterable<Uint8Array>;
  mode: number | undefined;
  signal: AbortSignalLike | undefined;
}

const ignore = (): void => {};

/**
 * Throws if the file is read-only, since a rename would replace it all the same. `fs.access` would
 * need `--allow-sys` on Deno 2, as tooling/runtimes/test/files.test.ts shows, so the file is opened
 * instead. A program that is running cannot be opened for writing (ETXTBSY), nor can a file that is
 * locked on Windows (EBUSY), but neither is read-only.
 */
async function checkWritable(path: string): Promise<void> {
  const file = await fs
    .open(path, fs.constants.O_WRONLY)
    .catch(ignoring("ETXTBSY", "EBUSY", "ENOENT"));
  await file?.close();
}

async function statOfWritable(action: string, path: string): Promise<Stats | undefined> {
  const stats = await fs.stat(path).catch(ignoring("ENOENT"));
  if (!stats) return undefined;
  if (!stats.isFile()) throw new TypeError(`Cannot ${action}: it is not a regular file`);
  await checkWritable(path);
  return stats;
}

/**
 * Returns the old file's mode for the new file. The setuid and setgid bits would lend the rights of
 * another user or group if the old owner and group could not be kept. `cp -p` then clears them too.
 */
async function modeToKeep(file: TemporaryFile, old: Stats): Promise<number> {
  const mode = old.mode & PERMISSION_BITS;
  if (!(mode & SET_ID_BITS)) return mode;
  const kept = await file.stat().catch(() => undefined);
  return kept?.uid === old.uid && kept.gid === old.gid ? mode : mode & ~SET_ID_BITS;
}

/**
 * Copies the old file's owner and mode where the system allows that. FAT volumes and sshfs, among
 * others, do not, and each has its own error code. Only a `mode` that the caller asked for must be
 * set.
 */
async function setAccess(file: TemporaryFile, old?: Stats, mode?: number): Promise<void> {
  if (old) {
    // Only root may change the owner. Other users can keep the group if they are members of it.
    const keepGroup = (): Promise<void> => file.setOwner(-1, old.gid);
    await file.setOwner(old.uid, old.gid).catch(keepGroup).catch(ignore);
  }
  if (mode !== undefined) await file.setMode(mode & PERMISSION_BITS);
  else if (old) await file.setMode(await modeToKeep(file, old)).catch(ignore);
}

async function rename(action: string, file: TemporaryFile, target: string): Promise<void> {
  await file.renameTo(target).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EBUSY" || process.platform === "win32") throw error;
    throw explained(error, action, "it is a mount, which cannot be replaced; mount its folder");
  });
}

/** Flushes a folder, so that a rename in it survives a power cut. Some systems cannot do that. */
async function syncFolder(path: string): Promise<void> {
  const folder = await fs.open(path).catch(() => undefined);
  await folder?.sync().catch(ignore);
  await folder?.close();
}

/**
 * Writes the content to a temporary file in the same folder, flushes that file to the disk, and
 * renames it to `path`. A rename is atomic, so a failure at any step leaves the old file as it was.
 */
export function replaceFile(path: string, replacement: Replacement): Promise<void> {
  const { action, content, mode, signal } = replacement;
  return inCallOrder(followLinks(action, path), async (target, commit) => {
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
      await retryWhileOpen(action, () => commit(replace), signal);
    } finally {
      await file.discard();
    }
    await syncFolder(dirname(target));
  });
}
