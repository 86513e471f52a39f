import { lstat, readdir } from "node:fs/promises";
import { basename, dirname } from "node:path";

/** Returns the same string for all spellings that some file system treats as one name. */
export function foldCase(path: string): string {
  return path.normalize("NFD").toLowerCase().toUpperCase();
}

/** Checks whether both paths exist although their folder lists only one name of that kind. */
async function areAliases(path: string, other: string): Promise<boolean> {
  try {
    await Promise.all([lstat(path), lstat(other)]);
    const folded = foldCase(basename(path));
    const names = await readdir(dirname(path));
    return names.filter((name) => foldCase(name) === folded).length === 1;
  } catch {
    return false;
  }
}

/**
 * Checks whether two paths that differ at most in case name the same file. That depends on the file
 * system, and can differ from folder to folder. Inode numbers cannot tell, because FUSE file
 * systems may report a different number for each spelling.
 */
export async function isSameEntry(path: string, other: string): Promise<boolean> {
  const isRoot = dirname(path) === path;
  if (path === other || isRoot) return true;
  const isSameName = basename(path) === basename(other) || (await areAliases(path, other));
  return isSameName && isSameEntry(dirname(path), dirname(other));
}
