export function checkTask(task: unknown): void {
  if (typeof task !== "function") {
    throw new TypeError(`Cannot schedule a task: expected a function, got ${typeof task}`);
  }
}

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

export function checkCount(action: string, name: string, value: unknown): asserts value is number {
  checkNumber(action, name, value, 0);
  if (Math.floor(value) !== value)
    throw new RangeError(`Cannot ${action}: ${name} is ${value}, not an integer`);
}
