// To add a format, give it a `FormatDefinition` in a file of its own, and list it here.

import { dataUrlFormat } from "./data-url";
import type { FormatDefinition } from "./format-definition";
import { jsonBufferFormat } from "./json-buffer";
import { nodeFormat } from "./node";
import { plainFormat } from "./plain";
import { smartjsonFormat } from "./smartjson";

/**
 * How bytes are written in JSON. These are the forms of the two bytes 104 and 105:
 *
 * - `"json-buffer"`, the default: `":base64:aGk="`
 * - `"data-url"`: `"data:application/octet-stream;base64,aGk="`
 * - `"smartjson"`: `{"type":"EncodedBuffer","data":"base64:aGk="}`
 * - `"node"`: `{"type":"Buffer","data":[104,105]}`
 * - `"plain"` holds no bytes and changes no string. Use it for other tools' JSON.
 */
export type Format = "json-buffer" | "data-url" | "smartjson" | "node" | "plain";

export const FORMATS: Record<Format, FormatDefinition> = {
  "json-buffer": jsonBufferFormat,
  "data-url": dataUrlFormat,
  smartjson: smartjsonFormat,
  node: nodeFormat,
  plain: plainFormat,
};
