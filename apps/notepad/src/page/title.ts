const MAX_LENGTH = 80;

/** Returns the first line that is not blank, shortened if it is long, or "" if there is none. */
export function titleOf(text: string): string {
  const line = /\S.*/.exec(text)?.[0].trimEnd() ?? "";
  const characters = [...line.slice(0, 2 * MAX_LENGTH + 1)];
  return characters.length > MAX_LENGTH ? `${characters.slice(0, MAX_LENGTH).join("")}…` : line;
}
