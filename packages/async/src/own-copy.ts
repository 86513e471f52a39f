/** V8 copies a shorter substring by itself. */
const MIN_SHARING_LENGTH = 13;

/** A key to keep. A string that was cut from a larger one would keep all of that in memory. */
export function ownCopy<Key>(key: Key): Key {
  if (typeof key !== "string" || key.length < MIN_SHARING_LENGTH) return key;
  // Slicing a joined string first copies its parts into one.
  return ` ${key}`.slice(1) as Key;
}
