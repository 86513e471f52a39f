import { fromBase64, toBase64 } from "@isobase/buffer";
import { type FormatDefinition, MAX_BASE64_BYTES } from "./format-definition";
import { prefixed } from "./prefixed";

const PREFIX = "data:application/octet-stream;base64,";

/** Writes bytes as a data URL, such as `"data:application/octet-stream;base64,aGk="`. */
export const dataUrlFormat: FormatDefinition = {
  tags: "with rich",
  bytes: { maxLength: MAX_BASE64_BYTES, write: (bytes) => prefixed(PREFIX, toBase64(bytes)) },
  strings: {
    initial: "d",
    // Leading colons match too. A user's "data:x" is escaped as ":data:x", so a user's ":data:x"
    // must be escaped as well, or the reader could not tell them apart.
    matches: (text) => /^:*data:/.test(text),
    read(text, { readDataUrl }) {
      if (readDataUrl) return readDataUrl(text);
      return text.startsWith(PREFIX) ? fromBase64(text.slice(PREFIX.length)) : text;
    },
  },
};
