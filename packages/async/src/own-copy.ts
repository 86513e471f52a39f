/** V8 copies the characters of a substring that is shorter than this. */
const MIN_SHARING_LENGTH = 13;

/**
 * Returns a key that is safe to store for a long time. In V8, a substring points into the string
 * that it was cut from, so a short key can keep a large text in memory. This function copies such a
 * string. See https://github.com/nodejs/node/issues/31891; index.node.test.ts shows the effect on
 * Node 20.
 */
export function ownCopy<Key>(key: Key): Key {
  if (typeof key !== "string" || key.length < MIN_SHARING_LENGTH) return key;
  // To slice a concatenation, V8 first copies both parts into a new string.
  return ` ${key}`.slice(1) as Key;
}
