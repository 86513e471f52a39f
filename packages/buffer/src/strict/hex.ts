import type { Bytes } from "../bytes";
import { checkBytes, checkString } from "../checks";
import { bytesToHex, plainHexToBytes } from "../codecs/hex";
import { malformed, type Refusal } from "../errors";
import * as native from "../native";

/** Lower-case hex. */
export function toHex(bytes: Uint8Array): string {
  checkBytes("encode hex", bytes);
  return bytesToHex(bytes);
}

/**
 * Decodes hex in either letter case.
 * @throws SyntaxError with the index of a character that is no digit, or of an odd last digit.
 */
export function fromHex(text: string): Bytes {
  checkString("decode hex", text);
  return decodeHex(text, (index, fault) => malformed("decode hex", text, index, fault));
}

export function decodeHex(text: string, refusal: Refusal): Bytes {
  const bytes = native.hexToBytes(text);
  if (bytes) return bytes;
  checkHexStart(text, refusal);
  if (text.length % 2 > 0) throw refusal(text.length - 1, "ends the text in the middle of a byte");
  return plainHexToBytes(text);
}

/** Refuses the first thing in `text` that nothing could follow to make it right. */
export function checkHexStart(text: string, refusal: Refusal): void {
  const foreignAt = text.search(/[^\dA-Fa-f]/);
  if (foreignAt >= 0) throw refusal(foreignAt, "is not a hex digit");
}
