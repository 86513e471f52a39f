import { type Bytes, fromBase64, toBase64 } from "@isobase/buffer";

/** The formats that write bytes as an object of exactly these two keys. */
export interface Wrapper {
  type?: unknown;
  data?: unknown;
}

const SMARTJSON_PREFIX = "base64:";

export function wrapSmartjson(bytes: Uint8Array): Wrapper {
  return { type: "EncodedBuffer", data: SMARTJSON_PREFIX + toBase64(bytes) };
}

export function wrapNode(bytes: Uint8Array): Wrapper {
  return { type: "Buffer", data: [...bytes] };
}

/** Whether `node` has the shape that `type` gives to bytes. An object with more keys is a user's. */
export function isWrapper(node: Wrapper, type: string): boolean {
  return (
    node.type === type &&
    Object.keys(node).length === 2 &&
    (type === "Buffer"
      ? Array.isArray(node.data)
      : typeof node.data === "string" && node.data.startsWith(SMARTJSON_PREFIX))
  );
}

export function unwrap({ data }: Wrapper): Bytes {
  if (typeof data === "string") return fromBase64(data.slice(SMARTJSON_PREFIX.length));
  const values = data as number[];
  const badAt = values.findIndex((value) => typeof value !== "number" || value !== (value & 0xff));
  if (badAt >= 0) throw new SyntaxError(`Cannot read bytes: data[${badAt}] is not a byte`);
  return new Uint8Array(values);
}
