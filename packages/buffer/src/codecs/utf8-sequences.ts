export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** Returns the number of continuation bytes that must follow `lead`, which must not be ASCII. */
export function continuationsAfter(lead: number): number {
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/**
 * Checks whether two bytes are a valid start of a multi-byte sequence. After some lead bytes the
 * second byte has a narrower range, which excludes overlong forms, surrogates and code points above
 * U+10FFFF.
 */
export function canFollow(lead: number, second: number): boolean {
  const min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return lead >= 0xc2 && lead <= 0xf4 && second >= min && second <= max;
}
