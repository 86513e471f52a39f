// Every message has one grammar: "Cannot <action>: <name> is <what is wrong>".

/** Passes any number from `min` up, Infinity included. */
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

/** Passes a finite number from `min` up. */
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

/** Passes an integer from `min` up that arithmetic keeps exact. */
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

/** Passes a whole number from `min` up, or Infinity for no limit. */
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

/** Passes any function. */
export function checkFunction(action: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(`Cannot ${action}: expected a function, got ${typeof value}`);
  }
}
