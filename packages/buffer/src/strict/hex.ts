import type { Bytes } from "../bytes";
import { checkBytes, checkString } from "../checks";
import { bytesToHex, plainHexToBytes } from "../codecs/hex";
import { malformed } from "../errors";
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
  const action = "decode hex";
  checkString(action, text);
  const bytes = native.hexToBytes(text);
  if (bytes) return bytes;

  const foreignAt = text.search(/[^\dA-Fa-f]/);
  if (foreignAt >= 0) throw malformed(action, text, foreignAt, "is not a hex digit");
  if (text.length % 2 > 0) {
    throw malformed(action, text, text.length - 1, "ends the text in the middle of a byte");
  }
  return plainHexToBytes(text);
}
