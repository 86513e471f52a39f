export { pack, type PackOptions } from "./archive/pack";
export { unpack, type UnpackOptions } from "./archive/unpack";
export { dataUrlToBlob } from "./formats/data-url-to-blob";
export type { Format } from "./formats/formats";
export type { ChunkSource } from "./lines/chunks";
export { parseJsonLines, stringifyJsonLines } from "./lines/json-lines";
export type { ParseLinesOptions } from "./lines/line-parser";
export { readJsonLines, type ReadLinesOptions } from "./lines/read-json-lines";
export { fromJsonValue, parse, type ParseOptions } from "./parse";
export { safelyParseJSON } from "./safely-parse-json";
export {
  stringify,
  type StringifyOptions,
  toJsonValue,
  type ToJsonValueOptions,
} from "./stringify";
export type { JsonInput } from "./text/read-tree";
