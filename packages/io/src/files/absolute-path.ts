import { isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export function endsInSeparator(path: string): boolean {
  return path.endsWith("/") || path.endsWith(sep);
}

/**
 * The file that a path or a `file:` URL names now, whatever the working folder is later. `resolve` would
 * drop a last slash, and a `..` along with the name before it, which may be a link.
 */
export function absolutePath(path: string | { readonly href: string }): string {
  if (typeof path !== "string") return fileURLToPath(path as URL);
  // Windows itself drops a `..` so, and has a working folder on each drive.
  if (process.platform === "win32") return resolve(path) + (endsInSeparator(path) ? sep : "");
  return isAbsolute(path) ? path : inFolder(process.cwd(), path);
}

export function inFolder(folder: string, path: string): string {
  return endsInSeparator(folder) ? folder + path : folder + sep + path;
}
