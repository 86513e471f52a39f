/** How many code units go to `String.fromCharCode` at once: far below any engine's argument limit. */
export const CHUNK_LENGTH = 4096;

export function fromCodeUnits(units: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, units as number[]);
}

/** Joins the text that `convert` makes for each chunk of the positions up to `length`. */
export function joinChunks(
  length: number,
  convert: (start: number, end: number) => string,
): string {
  let text = "";
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    text += convert(start, Math.min(start + CHUNK_LENGTH, length));
  }
  return text;
}

/** A string of `length` code units, each given by `unitAt`. */
export function buildString(length: number, unitAt: (index: number) => number): string {
  return joinChunks(length, (start, end) => {
    const units = new Array<number>(end - start);
    for (let index = start; index < end; index++) units[index - start] = unitAt(index);
    return fromCodeUnits(units);
  });
}
