import { fromBase64 } from "@isobase/buffer";
import { BINARY_TYPE, binaryFrom, malformed } from "./binary";

/** The value of a `:tag:payload` string. Other text stays as it is. */
export function readTagged(text: string): unknown {
  const [prefix = "", tag] = /^:(\w+):/.exec(text) ?? [];
  const payload = text.slice(prefix.length);
  if (tag === "BigInt") {
    if (/^-?\d+$/.test(payload)) return BigInt(payload);
  } else if (tag === "Number") {
    if (`${+payload}` === payload) return +payload;
  } else if (tag === "Date") {
    if (`${new Date(payload).toJSON()}` === payload) return new Date(payload);
  } else {
    return BINARY_TYPE.test(tag) ? binaryFrom(tag, fromBase64(payload)) : text;
  }
  throw malformed(tag);
}
