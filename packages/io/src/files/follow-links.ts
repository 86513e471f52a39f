import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute } from "node:path";
import { endsInSeparator, inFolder } from "./absolute-path";
import { explained, ignoring } from "./system-errors";

async function realFolderOf(action: string, path: string): Promise<string> {
  return realpath(dirname(path)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    throw explained(error, action, `the folder ${dirname(path)} does not exist`);
  });
}

/** The file that writing to `path` would write, whether or not it is there yet. */
export async function followLinks(action: string, path: string): Promise<string> {
  if (endsInSeparator(path)) {
    throw new TypeError(`Cannot ${action}: it is not a regular file, since ${path} names a folder`);
  }
  const existing = await realpath(path).catch(ignoring("ENOENT"));
  if (existing) return existing;
  const folder = await realFolderOf(action, path);
  const link = await readlink(path).catch(ignoring("ENOENT", "EINVAL"));
  if (!link) return inFolder(folder, basename(path));
  return followLinks(action, isAbsolute(link) ? link : inFolder(folder, link));
}
