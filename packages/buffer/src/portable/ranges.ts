import { codedError, wrongType } from "../validation/errors";

export function outOfRange(name: string, expected: string, value: number | bigint): Error {
  return codedError(
    RangeError,
    "OUT_OF_RANGE",
    `Cannot use ${name} ${value}: expected ${expected}`,
  );
}

export function outOfBounds(name: string): Error {
  const message = `Cannot use ${name}: it reaches outside the buffer`;
  return codedError(RangeError, "BUFFER_OUT_OF_BOUNDS", message);
}

export function checkNumber(name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw wrongType(`use ${name}`, "a number", value);
}

/** Returns `value` if it is an integer from `min` to `max`, and throws otherwise. */
export function checkInteger(
  name: string,
  value: unknown,
  max = Number.MAX_SAFE_INTEGER,
  min = 0,
): number {
  checkNumber(name, value);
  if (Number.isInteger(value) && value >= min && value <= max) return value || 0;
  throw outOfRange(name, `an integer from ${min} to ${max}`, value);
}

/**
 * Converts a value as the built-in array methods do: a fraction is truncated, and NaN becomes 0.
 */
export function toInteger(value: unknown): number {
  return Math.trunc(value as number) || 0;
}

export function clamp(value: number, max: number): number {
  return Math.min(Math.max(value, 0), max);
}
