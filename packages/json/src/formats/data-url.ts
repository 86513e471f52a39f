import { fromBase64, toBase64 } from "@isobase/buffer";
import { type FormatDefinition, MAX_BASE64_BYTES } from "./format-definition";
import { prefixed } from "./prefixed";

const PREFIX = "data:application/octet-stream;base64,";

/** `"data:application/octet-stream;base64,aGk="`. */
export const dataUrlFormat: FormatDefinition = {
  tags: "with rich",
  bytes: { maxLength: MAX_BASE64_BYTES, write: (bytes) => prefixed(PREFIX, toBase64(bytes)) },
  strings: {
    initial: "d",
    // With its colons too, so that an escaped URL can be told from one that had a colon already.
    claims: (text) => /^:*data:/.test(text),
    read(text, { readDataUrl }) {
      if (readDataUrl) return readDataUrl(text);
      return text.startsWith(PREFIX) ? fromBase64(text.slice(PREFIX.length)) : text;
    },
  },
};
