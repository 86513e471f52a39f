// Argument checks for all packages. Each throws a TypeError for a wrong type, and a RangeError for
// a wrong value. Every message starts with "Cannot <action>:", and then says what is wrong.

/** Throws unless `value` is a number of at least `min`. Infinity is allowed, and NaN is not. */
export function checkNumber(
  action: string,
  name: string,
  value: unknown,
  min = -Infinity,
): asserts value is number {
  if (typeof value !== "number") {
    throw new TypeError(`Cannot ${action}: ${name} is ${typeof value}, not a number`);
  }
  if (Number.isNaN(value)) throw new RangeError(`Cannot ${action}: ${name} is NaN`);
  if (value < min) throw new RangeError(`Cannot ${action}: ${name} is ${value}, less than ${min}`);
}

/** Throws unless `value` is a finite number of at least `min`. */
export function checkFinite(
  action: string,
  name: string,
  value: unknown,
  min = -Infinity,
): asserts value is number {
  if (Number.isFinite(value) && (value as number) >= min) return;
  checkNumber(action, name, value, min);
  if (!Number.isFinite(value)) throw new RangeError(`Cannot ${action}: ${name} is ${value}`);
}

/** Throws unless `value` is a safe integer of at least `min`. */
export function checkSafeInteger(
  action: string,
  name: string,
  value: unknown,
  min: number,
): asserts value is number {
  checkFinite(action, name, value, min);
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(`Cannot ${action}: ${name} is ${value}, not a safe integer`);
  }
}

/**
 * Throws unless `value` is an integer of at least `min`, or Infinity, which stands for no limit.
 */
export function checkCount(
  action: string,
  name: string,
  value: unknown,
  min = 0,
): asserts value is number {
  checkNumber(action, name, value, min);
  if (Math.floor(value) !== value) {
    throw new RangeError(`Cannot ${action}: ${name} is ${value}, not an integer`);
  }
}

/** Throws unless `value` is a function. */
export function checkFunction(action: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(`Cannot ${action}: expected a function, got ${typeof value}`);
  }
}
