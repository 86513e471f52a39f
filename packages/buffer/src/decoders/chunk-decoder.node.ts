import { StringDecoder as NodeStringDecoder } from "node:string_decoder";
import type * as Portable from "./chunk-decoder";

export const createChunkDecoder: typeof Portable.createChunkDecoder = (encoding) =>
  new NodeStringDecoder(encoding);
