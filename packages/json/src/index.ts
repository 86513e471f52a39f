export type { BareBlob, BlobLike, Progress } from "@isobase/io/internal";
export { pack } from "./archive/pack";
export { packStream, type PackStreamOptions } from "./archive/pack-stream";
export type { PackOptions } from "./archive/plan";
export { unpack, type UnpackOptions } from "./archive/unpack";
export { dataUrlToBlob } from "./formats/data-url-to-blob";
export type { Format } from "./formats/formats";
export type { BadLineInfo, ParseLinesOptions } from "./lines/line-parser";
export { parseJsonLines } from "./lines/parse-json-lines";
export { type ChunkSource, readJsonLines, type ReadLinesOptions } from "./lines/read-json-lines";
export {
  stringifyJsonLines,
  writeJsonLines,
  type WriteLinesOptions,
} from "./lines/write-json-lines";
export { fromJsonValue, parse, type ParseOptions } from "./parse";
export { safelyParseJSON } from "./safely-parse-json";
export {
  stringify,
  type StringifyOptions,
  toJsonValue,
  type ToJsonValueOptions,
} from "./stringify";
export type { JsonInput } from "./text/read-tree";
