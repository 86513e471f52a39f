import { randomUUID } from "node:crypto";
import type { Stats } from "node:fs";
import * as fs from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

const PERMISSION_BITS = 0o7777;
const OWNER_ONLY = 0o600;
const NEW_FILE_MODE = 0o666;

function ignoring(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code!)) throw error;
  };
}

/** Where the links at `path` lead, whether or not a file is there yet. */
async function followLinks(path: string): Promise<string> {
  const existing = await fs.realpath(path).catch(ignoring("ENOENT"));
  if (existing) return existing;
  const folder = await fs.realpath(dirname(path));
  const link = await fs.readlink(path).catch(ignoring("ENOENT", "EINVAL"));
  if (!link) return join(folder, basename(path));
  // `join` would drop a `..` along with the name before it, which may itself be a link.
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

async function statOfWritable(path: string): Promise<Stats | undefined> {
  const stats = await fs.stat(path).catch(ignoring("ENOENT"));
  if (!stats) return undefined;
  if (!stats.isFile()) throw new TypeError(`Cannot save ${path}: it is not a regular file`);
  // A rename would replace a read-only file too.
  await fs.access(path, fs.constants.W_OK);
  return stats;
}

async function copyAccess({ uid, gid, mode }: Stats, file: fs.FileHandle): Promise<void> {
  // Only root may give a file away. Anyone else can at most keep its group.
  const notAllowed = ignoring("EPERM", "EINVAL", "ENOTSUP");
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(notAllowed);
  await file.chmod(mode & PERMISSION_BITS).catch(notAllowed);
}

/** Makes a rename outlast a power cut, where the system can. The file is saved either way. */
async function syncFolder(path: string): Promise<void> {
  const folder = await fs.open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/**
 * Lets `write` fill a file beside `path`, which takes its place in one step once it is whole and on
 * the disk. Until then, a throw from `write` or `beforeReplacing` leaves all as it was.
 */
export async function replaceFile(
  path: string,
  write: (file: fs.FileHandle) => Promise<void>,
  beforeReplacing: () => void,
): Promise<void> {
  const target = await followLinks(path);
  const old = await statOfWritable(target);
  const temporary = join(dirname(target), `.isobase-${randomUUID()}.tmp`);
  const file = await fs.open(temporary, "wx", old ? OWNER_ONLY : NEW_FILE_MODE);
  try {
    await write(file);
    if (old) await copyAccess(old, file);
    await file.sync();
    await file.close();
    beforeReplacing();
    await fs.rename(temporary, target);
  } catch (error) {
    await Promise.allSettled([file.close()]);
    await Promise.allSettled([fs.unlink(temporary)]);
    throw error;
  }
  await syncFolder(dirname(target));
}
