// vite.config.ts makes Fluid's client import this file in place of @fluid-internal/client-utils.
// The named exports below replace Fluid's own with isobase's.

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
