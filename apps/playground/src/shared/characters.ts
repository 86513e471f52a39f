// A character is a Unicode code point. A string's `length` and `slice` count an emoji as two units.

const LAST_SINGLE_UNIT = 0xffff;

export function countCharacters(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > LAST_SINGLE_UNIT ? 2 : 1)
    count++;
  return count;
}

export function firstCharacters(text: string, count: number): string {
  return Array.from(text.slice(0, 2 * count))
    .slice(0, count)
    .join("");
}
