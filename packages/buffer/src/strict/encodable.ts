import { isArrayBufferLike, isUint8Array } from "../bytes/guards";
import { bytesOf } from "../bytes/binary";
import { wrongType } from "../validation/errors";

/** Returns the bytes of a Uint8Array or an ArrayBuffer, and throws for any other value. */
export function readEncodable(action: string, value: unknown): Uint8Array {
  if (isUint8Array(value)) return value;
  if (isArrayBufferLike(value)) return bytesOf(value);
  throw wrongType(action, "a Uint8Array or an ArrayBuffer", value);
}
