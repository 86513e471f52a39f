// Decodes a text file whose encoding is not known, and names the cause if it cannot.

const UTF16_ENCODINGS = ["utf-16le", "utf-16be"];
const ENCODING_BY_MARK: Record<number, string | undefined> = {
  0xfffe: "utf-16le",
  0xfeff: "utf-16be",
};

/** Matches control characters, except for tabs, line breaks and the escape of a coloured log. */
// eslint-disable-next-line no-control-regex -- Finding control characters is its purpose.
const STRAY_CONTROLS = /[\0-\x08\v\f\x0e-\x1a\x1c-\x1f]/g;

/**
 * Real text may have a few stray control characters. UTF-16 that is read as UTF-8 has far more: in
 * Cyrillic, Greek or Arabic, every second byte is one.
 */
const MAX_CONTROL_SHARE = 0.1;

/** Matches the characters of most alphabets. Other bytes, read as UTF-16, mostly give Chinese ones. */
const ALPHABETIC_RANGE = /[ -\u1fff]/g;

const shareOf = (pattern: RegExp, text: string): number =>
  (text.match(pattern)?.length ?? 0) / Math.max(text.length, 1);

/** Returns the text without its byte order mark, or `undefined` if the bytes are not such text. */
function textIn(
  encoding: string,
  bytes: Uint8Array,
  options: TextDecodeOptions,
): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, options);
    const isBinary = text.includes("\0") || shareOf(STRAY_CONTROLS, text) > MAX_CONTROL_SHARE;
    return isBinary ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Almost any bytes are valid UTF-16, so this also looks for spaces, line breaks or an alphabet. */
function looksLikeUtf16(bytes: Uint8Array, options: TextDecodeOptions): boolean {
  return UTF16_ENCODINGS.some((encoding) => {
    const text = textIn(encoding, bytes, options) ?? "";
    return /[ \n]/.test(text) || shareOf(ALPHABETIC_RANGE, text) > 0.5;
  });
}

/**
 * Decodes UTF-8, or UTF-16 that starts with a byte order mark. Throws for any other content. With
 * `options.stream`, the bytes may end in the middle of a character.
 */
export function decodeText(bytes: Uint8Array, options: TextDecodeOptions = {}): string {
  const markedEncoding = ENCODING_BY_MARK[(bytes[0] << 8) | bytes[1]];
  const text = textIn(markedEncoding ?? "utf-8", bytes, options);
  if (text !== undefined) return text;
  if (markedEncoding) {
    throw new TypeError("it starts with UTF-16's byte order mark, but the rest is not UTF-16 text");
  }
  if (looksLikeUtf16(bytes, options)) {
    throw new TypeError("it looks like UTF-16 without a byte order mark. Save it as UTF-8.");
  }
  throw new TypeError(
    "it is not an exported note, UTF-8 text, or UTF-16 text with a byte order mark",
  );
}
