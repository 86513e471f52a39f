/** The name of a value's built-in type, in any realm: `Null`, `Number`, `Date`, `Uint8Array`. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
