import type { Limit } from "@isobase/async/internal";

const FORMAT_VERSION = 1;

/**
 * All but printable ASCII, since UTF-8 would merge lone surrogates; the escape and the separator; and
 * braces, with which a key could choose its node in a cluster.
 */
const ESCAPED = /[^!-~]|[%:{}]/g;

function escapeKey(key: string): string {
  return key.replace(ESCAPED, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Gives each key's name in Redis. Only the prefix can have a colon, so no two names are the same. */
export function keyNamer(prefix: string, { maxCount, windowMs }: Limit): (key: string) => string {
  const start = `${prefix}:v${FORMAT_VERSION}:${maxCount}:${windowMs}:`;
  return (key) => start + escapeKey(key);
}
