/**
 * Returns the name of a value's built-in type, such as `Null`, `Date` or `Uint8Array`, in any
 * realm.
 */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
