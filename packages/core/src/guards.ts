/** Every falsy value that has a type of its own. NaN has none. */
export type Falsy = false | 0 | 0n | "" | null | undefined;

/** Whether `value` is falsy. `list.filter(isFalsy)` keeps only the falsy members in its type too. */
export function isFalsy<T>(value: T): value is T & Falsy {
  return !value;
}

/** Whether `value` is truthy. `list.filter(isTruthy)` drops the falsy members from its type too. */
export function isTruthy<T>(value: T): value is Exclude<T, Falsy> {
  return !!value;
}

/** Whether `value` is `null` or `undefined`. */
export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
