import { fromBase64 } from "@isobase/buffer";
import { BINARY_TYPE, binaryFrom } from "./binary";

export const COLON = 0x3a;
export const BYTES_PREFIX = ":base64:";

export function escapeColon(text: string): string {
  return text.charCodeAt(0) === COLON ? `:${text}` : text;
}

function readScalar(tag: string, payload: string): unknown {
  if (tag === "BigInt" && /^-?\d+$/.test(payload)) return BigInt(payload);
  if (tag === "Number" && /^(NaN|-?Infinity)$/.test(payload)) return Number(payload);
  if (tag === "Date" && `${new Date(payload).toJSON()}` === payload) return new Date(payload);
  throw new SyntaxError(`Cannot read a malformed ${tag}`);
}

/** The value of a `:tag:payload` string, or an escaped one unescaped. Other text stays as it is. */
export function readTagged(text: string): unknown {
  if (text.charCodeAt(0) !== COLON) return text;
  if (text.startsWith(BYTES_PREFIX)) return fromBase64(text.slice(BYTES_PREFIX.length));
  if (text.charCodeAt(1) === COLON) return text.slice(1);

  const [prefix = "", tag = ""] = /^:(\w+):/.exec(text) ?? [];
  const payload = text.slice(prefix.length);
  if (BINARY_TYPE.test(tag)) return binaryFrom(tag, fromBase64(payload));
  return /^(BigInt|Number|Date)$/.test(tag) ? readScalar(tag, payload) : text;
}
