// What Fluid's client gets when it imports @fluid-internal/client-utils. See vite.config.ts.

export * from "@fluid-internal/client-utils";
export {
  bufferToString,
  fromBase64ToUtf8,
  fromUtf8ToBase64,
  gitHashFile,
  hashFile,
  isArrayBuffer,
  IsoBuffer,
  stringToBuffer,
  toUtf8,
  TypedEventEmitter,
  Uint8ArrayToArrayBuffer,
  Uint8ArrayToString,
} from "@isobase/fluid";
