export function checkFinite(action: string, name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") {
    throw new TypeError(`Cannot ${action}: ${name} is ${typeof value}, not a number`);
  }
  if (!Number.isFinite(value)) throw new RangeError(`Cannot ${action}: ${name} is ${value}`);
}

export function checkAtLeast(
  action: string,
  name: string,
  value: unknown,
  min: number,
): asserts value is number {
  checkFinite(action, name, value);
  if (value < min) throw new RangeError(`Cannot ${action}: ${name} is ${value}, less than ${min}`);
}

export function checkInteger(
  action: string,
  name: string,
  value: unknown,
  min: number,
): asserts value is number {
  checkAtLeast(action, name, value, min);
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(`Cannot ${action}: ${name} is ${value}, not a safe integer`);
  }
}

export function checkHasRanges(action: string, snapshot: { ranges: unknown } | undefined): void {
  if (!Array.isArray(snapshot?.ranges))
    throw new TypeError(`Cannot ${action}: it has no ranges array`);
}
