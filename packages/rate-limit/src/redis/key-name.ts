import type { Limit } from "@isobase/async/internal";

const FORMAT_VERSION = 1;

/**
 * The characters that are escaped in a key:
 *
 * - Everything except printable ASCII, because UTF-8 encodes all lone surrogates as the same bytes.
 * - `%`, which starts an escape, and `:`, which separates the parts of the name.
 * - Braces, because in a Redis cluster they would let a key choose its node.
 */
const ESCAPED = /[^!-~]|[%:{}]/g;

function escapeKey(key: string): string {
  return key.replace(ESCAPED, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * Returns a function that converts a limiter's key to its name in Redis. Only the prefix can
 * contain an unescaped colon, so different prefixes, limits and keys never get the same name.
 */
export function keyNamer(prefix: string, { maxCount, windowMs }: Limit): (key: string) => string {
  const start = `${prefix}:v${FORMAT_VERSION}:${maxCount}:${windowMs}:`;
  return (key) => start + escapeKey(key);
}
