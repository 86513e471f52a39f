import { fromBase64, toBase64 } from "@isobase/buffer";
import { type FormatDefinition, MAX_BASE64_BYTES } from "./format-definition";
import { prefixed } from "./prefixed";

const TYPE = "EncodedBuffer";
const PREFIX = "base64:";

/**
 * Writes bytes as `@push.rocks/smartjson` does: `{"type":"EncodedBuffer","data":"base64:aGk="}`.
 */
export const smartjsonFormat: FormatDefinition = {
  tags: "with rich",
  bytes: {
    maxLength: MAX_BASE64_BYTES,
    write: (bytes) => ({ type: TYPE, data: prefixed(PREFIX, toBase64(bytes)) }),
  },
  wrappers: {
    type: TYPE,
    matches: (data) => typeof data === "string" && data.startsWith(PREFIX),
    read: (data: string) => fromBase64(data.slice(PREFIX.length)),
  },
};
