export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** How many more bytes a sequence has that starts with a byte outside ASCII. */
export function continuationsAfter(lead: number): number {
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/** The second byte's range rules out overlong forms, surrogates and points past U+10FFFF. */
export function canFollow(lead: number, second: number): boolean {
  const min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return lead >= 0xc2 && lead <= 0xf4 && second >= min && second <= max;
}
