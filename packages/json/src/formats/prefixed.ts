/**
 * Returns `prefix + text` as one flat string. In V8, `+` creates a "cons string" that points to
 * both halves. Since V8 13.8 (Chrome 138), `JSON.stringify` has a fast path, which it leaves for
 * the whole document when it meets such a string, and it then takes twice as long. See
 * "Limitations" in https://v8.dev/blog/json-stringify
 */
export function prefixed(prefix: string, text: string): string {
  return [prefix, text].join("");
}
