import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Bytes, minified and gzipped, that an import may add to a browser bundle. */
export const budgets: [names: string, from: string, bytes: number][] = [
  ["IsoBuffer", "@isobase/buffer", 8900],
  ["stringToBuffer, bufferToString", "@isobase/buffer", 4200],
  ["toBase64, fromBase64", "@isobase/buffer", 2600],
  ["concatBytes", "@isobase/buffer", 500],
  [
    "concatBytes, equalBytes, compareBytes, indexOfBytes, lastIndexOfBytes",
    "@isobase/buffer",
    1800,
  ],
  ["stringify, parse", "@isobase/json", 8300],
  ["TypedEventEmitter", "@isobase/events", 4200],
  ["waitFor", "@isobase/events", 1700],
  ["forwardEvents", "@isobase/events", 800],
  ["Heap", "@isobase/structures", 1800],
  ["scheduleMacrotask", "@isobase/async", 1000],
  ["withTimeout", "@isobase/async", 1300],
  ["retry", "@isobase/async", 1500],
  ["debounce", "@isobase/async", 1500],
  ["throttle", "@isobase/async", 1600],
  ["debounceAsync", "@isobase/async", 2000],
  ["Semaphore", "@isobase/async", 1800],
  ["KeyedSemaphore", "@isobase/async", 1600],
  ["mapConcurrent", "@isobase/async", 1700],
  ["hashBytes", "@isobase/hash", 2200],
  ["Lazy", "@isobase/core", 400],
];

export function bundle(project: string, contents: string): string {
  const stdin = { contents, resolveDir: project };
  return buildSync({
    stdin,
    // Without the repository's `paths`, imports of isobase reach the built packages.
    tsconfigRaw: "{}",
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
