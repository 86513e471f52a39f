export { foldDec } from "./models/fold-dec";
export { Smartjson } from "./models/model";
export { stableOneWayStringify } from "./models/one-way";
export {
  deepEqualJsonLStrings,
  deepEqualObjects,
  parse,
  parseBase64,
  parseJsonL,
  stringify,
  stringifyBase64,
  stringifyJsonL,
  stringifyPretty,
} from "./models/text";
