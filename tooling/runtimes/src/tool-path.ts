import { createRequire } from "node:module";

/** The path of one of this workspace's packages, for a project that has not installed it. */
export function toolPath(specifier: string): string {
  return createRequire(import.meta.url).resolve(specifier);
}
