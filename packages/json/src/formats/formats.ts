import { dataUrlFormat } from "./data-url";
import type { FormatDefinition } from "./format-definition";
import { jsonBufferFormat } from "./json-buffer";
import { nodeFormat } from "./node";
import { smartjsonFormat } from "./smartjson";

/** A convention for writing bytes in JSON. */
export type Format = "json-buffer" | "data-url" | "smartjson" | "node";

export const FORMATS: Record<Format, FormatDefinition> = {
  "json-buffer": jsonBufferFormat,
  "data-url": dataUrlFormat,
  smartjson: smartjsonFormat,
  node: nodeFormat,
};
