export { pack, type PackOptions } from "./archive/pack";
export { unpack, type UnpackOptions } from "./archive/unpack";
export { dataUrlToBlob } from "./data-url-to-blob";
export type { Format } from "./formats";
export type { ChunkSource } from "./lines/chunks";
export { parseJsonLines, stringifyJsonLines } from "./lines/json-lines";
export type { ParseLinesOptions } from "./lines/line-parser";
export { readJsonLines, type ReadLinesOptions } from "./lines/read-json-lines";
export { fromJsonValue, type JsonInput, parse, type ParseOptions, safelyParseJSON } from "./parse";
export {
  stringify,
  type StringifyOptions,
  toJsonValue,
  type ToJsonValueOptions,
} from "./stringify";
