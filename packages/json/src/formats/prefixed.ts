/**
 * `prefix + text`, but as one piece. Chromium's `JSON.stringify` leaves its fast path, for the whole
 * document, at the first string that `+` has left in two, and then takes twice as long.
 */
export function prefixed(prefix: string, text: string): string {
  return [prefix, text].join("");
}
