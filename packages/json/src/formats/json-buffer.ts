import { fromBase64, toBase64 } from "@isobase/buffer";
import { type FormatDefinition, MAX_BASE64_BYTES } from "./format-definition";
import { prefixed } from "./prefixed";

const PREFIX = ":base64:";

/** Writes bytes as the json-buffer package does, such as `":base64:aGk="`. */
export const jsonBufferFormat = {
  tags: "always",
  bytes: { maxLength: MAX_BASE64_BYTES, write: (bytes) => prefixed(PREFIX, toBase64(bytes)) },
  strings: {
    initial: ":",
    matches: (text) => text.startsWith(PREFIX),
    read: (text) => fromBase64(text.slice(PREFIX.length)),
  },
} satisfies FormatDefinition;
