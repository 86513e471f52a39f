/** How many `=` end `text`, up to the two that base64 can have. */
export function paddingLength(text: string): number {
  if (!text.endsWith("=")) return 0;
  return text.endsWith("==") ? 2 : 1;
}

/** How many characters hold this many bytes. The URL-safe form is not padded. */
export function base64Length(byteLength: number, url: boolean): number {
  return url ? Math.ceil((byteLength * 4) / 3) : Math.ceil(byteLength / 3) * 4;
}

/** How many bytes `text` holds if all of it is digits and padding; otherwise it holds fewer. */
export function base64Capacity(text: string): number {
  return Math.floor(((text.length - paddingLength(text)) * 3) / 4);
}
