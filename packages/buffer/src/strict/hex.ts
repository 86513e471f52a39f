import type { Bytes } from "../bytes/bytes";
import { checkBytes, checkString } from "../validation/checks";
import { bytesToHex, hexToBytes } from "../codecs/hex";
import { malformed, type Refusal } from "../validation/errors";

/** The options of {@link fromHex}. */
export interface FromHexOptions {
  /** Lets whole bytes be set apart by whitespace or a colon, and each group start with `0x`. */
  separators?: boolean | undefined;
}

const CUT_SHORT = "ends the text in the middle of a byte";
const FOREIGN = "is not a hex digit";

/** Lower-case hex. */
export function toHex(bytes: Uint8Array): string {
  checkBytes("encode hex", bytes);
  return bytesToHex(bytes);
}

/**
 * Decodes hex in either letter case.
 *
 * @throws SyntaxError with the index of a character that is no digit, or of an odd last digit.
 * @example
 * ```ts
 * import { fromHex } from "@isobase/buffer";
 *
 * fromHex("DE:AD", { separators: true }); // => Uint8Array.of(0xde, 0xad)
 * ```
 */
export function fromHex(text: string, options?: FromHexOptions): Bytes {
  checkString("decode hex", text);
  const refusal: Refusal = (index, fault) => malformed("decode hex", text, index, fault);
  return decodeHex(options?.separators ? withoutSeparators(text, refusal) : text, refusal);
}

export function decodeHex(text: string, refusal: Refusal): Bytes {
  const bytes = hexToBytes(text);
  if (bytes.length * 2 === text.length) return bytes;
  checkHexStart(text, refusal);
  throw refusal(text.length - 1, CUT_SHORT);
}

/** Refuses the first thing in `text` that nothing could follow to make it right. */
export function checkHexStart(text: string, refusal: Refusal): void {
  const foreignAt = text.search(/[^\dA-Fa-f]/);
  if (foreignAt < 0) return;
  const hint = /[\s:x]/i.test(text[foreignAt])
    ? " (fromHex reads it with { separators: true })"
    : "";
  throw refusal(foreignAt, FOREIGN + hint);
}

/** A group that is cut short, or a doubled colon as in an IPv6 address, would leave out zeros. */
function withoutSeparators(text: string, refusal: Refusal): string {
  const strayColon = /^\s*:|:\s*(?::|$)/.exec(text);
  if (strayColon)
    throw refusal(text.indexOf(":", strayColon.index), "does not stand between two bytes");

  let digits = "";
  for (const { 0: group, index } of text.matchAll(/[^\s:]+/g)) {
    const bare = group.replace(/^0x(?=.)/i, "");
    const end = index + group.length;
    const foreignAt = bare.search(/[^\dA-Fa-f]/);
    if (foreignAt >= 0) throw refusal(end - bare.length + foreignAt, FOREIGN);
    if (bare.length % 2 > 0) throw refusal(end - 1, "ends a group in the middle of a byte");
    digits += bare;
  }
  return digits;
}
