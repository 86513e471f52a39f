// Imported by name, it would make the CommonJS build rename our own class.
import node from "node:string_decoder";
import type * as Portable from "./chunk-decoder";

export const createChunkDecoder: typeof Portable.createChunkDecoder = (encoding) =>
  new node.StringDecoder(encoding);
