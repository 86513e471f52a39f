import { isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export function endsInSeparator(path: string): boolean {
  return path.endsWith("/") || path.endsWith(sep);
}

/**
 * Makes a path or a `file:` URL absolute, so that a later change of the working folder does not
 * affect it. `path.resolve` would change the meaning: it removes a trailing slash, and it shortens
 * `link/..` without following the symbolic link.
 */
export function absolutePath(path: string | { readonly href: string }): string {
  if (typeof path !== "string") return fileURLToPath(path as URL);
  // Windows itself shortens `link/..` as `resolve` does, and has a working folder on each drive.
  if (process.platform === "win32") return resolve(path) + (endsInSeparator(path) ? sep : "");
  return isAbsolute(path) ? path : inFolder(process.cwd(), path);
}

export function inFolder(folder: string, path: string): string {
  return endsInSeparator(folder) ? folder + path : folder + sep + path;
}
