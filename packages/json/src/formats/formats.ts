// To add a format, give it a `FormatDefinition` in a file of its own, and list it here.

import { dataUrlFormat } from "./data-url";
import type { FormatDefinition } from "./format-definition";
import { jsonBufferFormat } from "./json-buffer";
import { nodeFormat } from "./node";
import { plainFormat } from "./plain";
import { smartjsonFormat } from "./smartjson";

/** A convention for writing bytes in JSON. `"plain"` has none, and is the one for other tools' JSON. */
export type Format = "json-buffer" | "data-url" | "smartjson" | "node" | "plain";

export const FORMATS: Record<Format, FormatDefinition> = {
  "json-buffer": jsonBufferFormat,
  "data-url": dataUrlFormat,
  smartjson: smartjsonFormat,
  node: nodeFormat,
  plain: plainFormat,
};
