/** Throws a RangeError unless `value`, the option called `name`, is one of `choices`. */
export function checkChoice(name: string, value: string, choices: string[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`Cannot hash: the ${name} is ${value}, not ${choices.join(" or ")}`);
}
