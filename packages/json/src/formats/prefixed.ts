/**
 * Returns `prefix + text` as one flat string. In V8, `+` creates a "cons string" that points to
 * both halves. Since V8 13.8 (Chrome 138), `JSON.stringify` has a fast path. One such string puts
 * the whole document on the slow path, which takes twice as long. See "Limitations" in
 * https://v8.dev/blog/json-stringify
 */
export function prefixed(prefix: string, text: string): string {
  return [prefix, text].join("");
}
