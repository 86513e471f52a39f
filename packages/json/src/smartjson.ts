export { foldDec } from "./drop-ins/smartjson/fold-dec";
export { Smartjson } from "./drop-ins/smartjson/model";
export { stableOneWayStringify } from "./drop-ins/smartjson/stable-one-way-stringify";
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
} from "./drop-ins/smartjson/functions";
