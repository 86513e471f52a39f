import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Bytes, minified and gzipped, that an import may add to a browser bundle. */
export const budgets: [names: string, from: string, bytes: number][] = [
  ["IsoBuffer", "@isobase/buffer", 7000],
  ["stringToBuffer, bufferToString", "@isobase/buffer", 3500],
  ["toBase64, fromBase64", "@isobase/buffer", 1500],
  ["stringify, parse", "@isobase/json", 3900],
  ["TypedEventEmitter", "@isobase/events", 3000],
  ["Heap", "@isobase/structures", 900],
  ["scheduleMacrotask", "@isobase/async", 700],
  ["Lazy", "@isobase/core", 300],
];

export function bundle(project: string, contents: string): string {
  const stdin = { contents, resolveDir: project };
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles[0].text;
}

export function bundledSize(project: string, names: string, from: string): number {
  return gzipSync(bundle(project, `export { ${names} } from "${from}"`), { level: 9 }).length;
}
