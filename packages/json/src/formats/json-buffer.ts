import { fromBase64, toBase64 } from "@isobase/buffer";
import { type FormatDefinition, MAX_BASE64_BYTES } from "./format-definition";
import { prefixed } from "./prefixed";

const PREFIX = ":base64:";

/** `":base64:aGk="`, as the json-buffer package writes it. */
export const jsonBufferFormat = {
  tags: "always",
  bytes: { maxLength: MAX_BASE64_BYTES, write: (bytes) => prefixed(PREFIX, toBase64(bytes)) },
  strings: {
    initial: ":",
    claims: (text) => text.startsWith(PREFIX),
    read: (text) => fromBase64(text.slice(PREFIX.length)),
  },
} satisfies FormatDefinition;
