/**
 * The falsy values that TypeScript has a type for. NaN is falsy too, but has no type of its own.
 */
export type Falsy = false | 0 | 0n | "" | null | undefined;

/**
 * Checks whether a value is falsy. When you pass it to `filter`, it also narrows the element type.
 *
 * @example
 * ```ts
 * import { isFalsy } from "@isobase/core";
 *
 * [0, 1, "", "a"].filter(isFalsy); // => [0, ""]
 * ```
 */
export function isFalsy<T>(value: T): value is T & Falsy {
  return !value;
}

/**
 * Checks whether a value is truthy. When you pass it to `filter`, it also removes `null`,
 * `undefined` and the other falsy types from the element type.
 *
 * @example
 * ```ts
 * import { isTruthy } from "@isobase/core";
 *
 * const names: string[] = ["a", "", undefined].filter(isTruthy);
 * names; // => ["a"]
 * ```
 */
export function isTruthy<T>(value: T): value is Exclude<T, Falsy> {
  return !!value;
}

/**
 * Checks whether a value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isNil } from "@isobase/core";
 *
 * isNil(null); // => true
 * isNil(0); // => false
 * ```
 */
export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
