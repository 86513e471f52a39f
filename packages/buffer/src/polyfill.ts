// What a bundler's alias for `buffer` or `node:buffer` points to. It sets no global: global.ts does.

import { bytesOf } from "./bytes/binary";
import type { TypedArray } from "./bytes/bytes";
import { MAX_STRING_LENGTH } from "./validation/checks";
import { isContinuation } from "./codecs/utf8-sequences";
import { wrongType } from "./validation/errors";
import { isArrayBufferLike, isTypedArray } from "./bytes/guards";
import { decodeUtf8, IsoBuffer } from "./index";

export type { IsoBufferInstance } from "./iso-buffer/iso-buffer-types";

/** The type of a global, if your project's types declare it. */
type Global<Name extends string> =
  typeof globalThis extends Record<Name, infer Type> ? Type : unknown;

/** Text is checked in pieces of this size, so that none is too long for a string. */
const PIECE_BYTES = 1_048_576;
const MAX_CONTINUATION_BYTES = 3;

/** The same class as `IsoBuffer`. */
export const Buffer: typeof IsoBuffer = IsoBuffer;
export type Buffer = IsoBuffer;

/** The most bytes that a Buffer may be asked for. Memory ends far sooner. */
export const kMaxLength: number = Number.MAX_SAFE_INTEGER;
/** The longest Buffer and the longest string. */
export const constants: { readonly MAX_LENGTH: number; readonly MAX_STRING_LENGTH: number } = {
  MAX_LENGTH: kMaxLength,
  MAX_STRING_LENGTH,
};
/** The most characters that a string may have. */
export const kStringMaxLength: number = MAX_STRING_LENGTH;
/** How many bytes `inspect` shows at first. To change that, set it on the default export. */
export const INSPECT_MAX_BYTES = 50;

/** The runtime's own Blob. */
export const Blob: Global<"Blob"> = globalThis.Blob;
/** The runtime's own File. */
export const File: Global<"File"> = globalThis.File;

// Browsers refuse these two when they are called as methods of a module object.
/** The runtime's own `atob`. */
export function atob(base64: string): string {
  return globalThis.atob(base64);
}

/** The runtime's own `btoa`. */
export function btoa(latin1: string): string {
  return globalThis.btoa(latin1);
}

/** The old spelling of `Buffer.allocUnsafeSlow`, with or without `new`. */
export const SlowBuffer = function (size: number) {
  return IsoBuffer.allocUnsafeSlow(size);
} as { (size: number): Buffer; new (size: number): Buffer };

function requireBytes(input: unknown): Uint8Array {
  if (isTypedArray(input) || isArrayBufferLike(input)) return bytesOf(input);
  throw wrongType("check text", "an ArrayBuffer or a typed array", input);
}

/** Whether every byte is below 0x80. */
export function isAscii(input: ArrayBufferLike | TypedArray): boolean {
  return requireBytes(input).every((byte) => byte < 0x80);
}

/** Whether the bytes are well-formed UTF-8. */
export function isUtf8(input: ArrayBufferLike | TypedArray): boolean {
  const bytes = requireBytes(input);
  try {
    for (let start = 0; start < bytes.length;) {
      const latestEnd = start + PIECE_BYTES + MAX_CONTINUATION_BYTES;
      let end = start + PIECE_BYTES;
      while (end < latestEnd && isContinuation(bytes[end])) end++;
      decodeUtf8(bytes.subarray(start, end));
      start = end;
    }
    return true;
  } catch {
    return false;
  }
}

/** The members whose types do not depend on your project's. */
const members = {
  Buffer,
  SlowBuffer,
  kMaxLength,
  kStringMaxLength,
  constants,
  isUtf8,
  isAscii,
  atob,
  btoa,
};

/** Every export, for `import buffer from "buffer"`. */
const polyfill: typeof members & {
  Blob: Global<"Blob">;
  File: Global<"File">;
  INSPECT_MAX_BYTES: number;
} = {
  ...members,
  Blob,
  File,
  INSPECT_MAX_BYTES,
};

const { inspect } = IsoBuffer.prototype as unknown as { inspect: { maxBytes?: number } };

Object.defineProperty(polyfill, "INSPECT_MAX_BYTES", {
  get: () => inspect.maxBytes ?? INSPECT_MAX_BYTES,
  set: (count: number) => (inspect.maxBytes = count),
});

export default polyfill;
