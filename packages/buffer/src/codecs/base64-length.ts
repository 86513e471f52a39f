/** Counts the `=` characters at the end of `text`, up to the two that base64 allows. */
export function paddingLength(text: string): number {
  if (!text.endsWith("=")) return 0;
  return text.endsWith("==") ? 2 : 1;
}

/**
 * Returns the length of the base64 text for `byteLength` bytes. The URL-safe form has no padding.
 */
export function base64Length(byteLength: number, url: boolean): number {
  return url ? Math.ceil((byteLength * 4) / 3) : Math.ceil(byteLength / 3) * 4;
}

/**
 * Returns the most bytes that `text` can decode to. It is exact if `text` has only digits and
 * padding.
 */
export function base64Capacity(text: string): number {
  return Math.floor(((text.length - paddingLength(text)) * 3) / 4);
}
