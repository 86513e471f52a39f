import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Of a path or a `file:` URL. */
export function absolutePath(path: string | { readonly href: string }): string {
  return typeof path === "string" ? resolve(path) : fileURLToPath(path as URL);
}
