const MAX_LENGTH = 80;

/** The first line that is not blank, or nothing. */
export function titleOf(text: string): string {
  const line = /\S.*/.exec(text)?.[0].trimEnd() ?? "";
  const characters = [...line.slice(0, 2 * MAX_LENGTH + 1)];
  return characters.length > MAX_LENGTH ? `${characters.slice(0, MAX_LENGTH).join("")}…` : line;
}
