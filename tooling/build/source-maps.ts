// The root package and the two shims are made of other packages' code. Each keeps a copy of the sources
// that its maps name, in `dist/src/<package>/`, so that it needs no other package to be debugged.

import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { repositoryRoot } from "./workspace";

/** The path of `file` as an import or a source map in the file `from` would write it. */
export function relativePath(from: string, file: string): string {
  const path = relative(dirname(from), file).replaceAll("\\", "/");
  return path.startsWith(".") ? path : `./${path}`;
}

/** Copies a package's source file into `dist`, unless it is there already, and returns the copy's path. */
function copySource(source: string, dist: string): string {
  const [name, , ...pathInSrc] = relative(join(repositoryRoot, "packages"), source).split(/[\\/]/);
  const copy = join(dist, "src", name, ...pathInSrc);
  if (!existsSync(copy)) cpSync(source, copy);
  return copy;
}

/** Writes the source map at `from` to `to`, and points it at copies of its sources in `dist`. */
export function relocateSourceMap(from: string, to: string, dist: string): void {
  const map = JSON.parse(readFileSync(from, "utf8")) as { sources: string[] };
  const copies = map.sources.map((source) => copySource(resolve(dirname(from), source), dist));
  const sources = copies.map((copy) => relativePath(to, copy));
  writeFileSync(to, JSON.stringify({ ...map, sources }));
}

/**
 * Writes `text`, the edited content of the built file `from`, to the file `to` in `dist`, with the source
 * map of `from`. The map stays correct only if the edits have added and removed no lines.
 */
export function copyBuiltFile(from: string, to: string, text: string, dist: string): void {
  mkdirSync(dirname(to), { recursive: true });
  writeFileSync(to, text);
  relocateSourceMap(`${from}.map`, `${to}.map`, dist);
}
