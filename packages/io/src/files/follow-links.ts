import { readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute } from "node:path";
import { endsInSeparator, inFolder } from "./absolute-path";
import { explained } from "./system-errors";

/** As many symbolic links as Linux follows before it fails with ELOOP. */
const MAX_LINKS = 40;

/**
 * Returns `undefined` if `realpath` fails for any reason. On Windows it fails on volumes where
 * files can be written, such as some RAM disks: https://github.com/vitejs/vite/pull/13655
 */
function tryRealpath(path: string): Promise<string | undefined> {
  return realpath(path).catch(() => undefined);
}

async function checkFolderExists(action: string, folder: string): Promise<void> {
  await stat(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    throw explained(error, action, `the folder ${folder} does not exist`);
  });
}

/** Returns the path of the file that writing to `path` would write. That file may not exist yet. */
export async function followLinks(
  action: string,
  path: string,
  linksLeft: number = MAX_LINKS,
): Promise<string> {
  if (endsInSeparator(path)) {
    throw new TypeError(`Cannot ${action}: it is not a regular file, since ${path} names a folder`);
  }
  const existing = await tryRealpath(path);
  if (existing) return existing;

  const realFolder = await tryRealpath(dirname(path));
  if (!realFolder) await checkFolderExists(action, dirname(path));
  const folder = realFolder ?? dirname(path);
  const link = await readlink(path).catch(() => undefined);
  if (!link) return inFolder(folder, basename(path));
  if (linksLeft === 0) {
    const error = new Error(`Cannot ${action}: its symbolic links form a loop (ELOOP)`);
    throw Object.assign(error, { code: "ELOOP" });
  }
  return followLinks(action, isAbsolute(link) ? link : inFolder(folder, link), linksLeft - 1);
}
