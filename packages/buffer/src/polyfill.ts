// A replacement for the `node:buffer` module, to use as a bundler's alias for `buffer` or
// `node:buffer`. It does not set the global `Buffer`; global.ts does that.

import { bytesOf } from "./bytes/binary";
import type { TypedArray } from "./bytes/bytes";
import { MAX_STRING_LENGTH } from "./validation/checks";
import { isContinuation } from "./codecs/utf8-sequences";
import { wrongType } from "./validation/errors";
import { isArrayBufferLike, isTypedArray } from "./bytes/guards";
import { decodeUtf8, IsoBuffer } from "./index";

export type { IsoBufferInstance } from "./iso-buffer/iso-buffer-types";

/** The type of a global if your project's types declare that global, and otherwise `unknown`. */
type Global<Name extends string> =
  typeof globalThis extends Record<Name, infer Type> ? Type : unknown;

/** `isUtf8` decodes its input in pieces of about this size, so that no string gets too long. */
const PIECE_BYTES = 1_048_576;
const MAX_CONTINUATION_BYTES = 3;

/**
 * Provides Node's Buffer on every runtime. This is the same class as `IsoBuffer`.
 *
 * @example
 * ```ts
 * import { Buffer } from "@isobase/buffer/polyfill";
 *
 * Buffer.from("hi").toString("hex"); // => "6869"
 * ```
 */
export const Buffer: typeof IsoBuffer = IsoBuffer;
/** A Uint8Array with the methods of Node's Buffer. */
export type Buffer = IsoBuffer;

/**
 * The largest size in bytes that you can request for a Buffer. Memory runs out long before this.
 */
export const kMaxLength: number = Number.MAX_SAFE_INTEGER;
/** The maximum length of a Buffer in bytes, and of a string in UTF-16 code units. */
export const constants: { readonly MAX_LENGTH: number; readonly MAX_STRING_LENGTH: number } = {
  MAX_LENGTH: kMaxLength,
  MAX_STRING_LENGTH,
};
/** The maximum length of a string, in UTF-16 code units. */
export const kStringMaxLength: number = MAX_STRING_LENGTH;
/**
 * The default number of bytes that a buffer's `inspect` method shows. To change the number, set
 * `INSPECT_MAX_BYTES` on this module's default export.
 */
export const INSPECT_MAX_BYTES = 50;

/** The runtime's own Blob. */
export const Blob: Global<"Blob"> = globalThis.Blob;
/** The runtime's own File. */
export const File: Global<"File"> = globalThis.File;

// `atob` and `btoa` are wrapped because browsers throw a TypeError if `this` is another object, as it
// is in the call `buffer.atob(text)`. polyfill.test.ts shows this in Chromium and Firefox.
/**
 * Decodes base64 to a string with one character for each byte, by calling the runtime's `atob`.
 *
 * @throws DOMException if `base64` is malformed.
 * @example
 * ```ts
 * import { atob } from "@isobase/buffer/polyfill";
 *
 * atob("aGk="); // => "hi"
 * ```
 */
export function atob(base64: string): string {
  return globalThis.atob(base64);
}

/**
 * Encodes a string that has one character for each byte as base64, by calling the runtime's `btoa`.
 *
 * @throws DOMException if a character is above U+00FF.
 * @example
 * ```ts
 * import { btoa } from "@isobase/buffer/polyfill";
 *
 * btoa("hi"); // => "aGk="
 * ```
 */
export function btoa(latin1: string): string {
  return globalThis.btoa(latin1);
}

/**
 * Creates a buffer of `size` bytes. This is the legacy form of `Buffer.allocUnsafeSlow`, and you
 * can call it with or without `new`.
 *
 * @throws RangeError if `size` is negative, NaN or too large.
 * @example
 * ```ts
 * import { SlowBuffer } from "@isobase/buffer/polyfill";
 *
 * SlowBuffer(2).length; // => 2
 * ```
 */
export const SlowBuffer = function (size: number) {
  return IsoBuffer.allocUnsafeSlow(size);
} as { (size: number): Buffer; new (size: number): Buffer };

function requireBytes(input: unknown): Uint8Array {
  if (isTypedArray(input) || isArrayBufferLike(input)) return bytesOf(input);
  throw wrongType("check text", "an ArrayBuffer or a typed array", input);
}

/**
 * Checks whether the bytes are ASCII, which means that every byte is below 0x80.
 *
 * @throws TypeError if `input` is not an ArrayBuffer or a typed array.
 * @example
 * ```ts
 * import { Buffer, isAscii } from "@isobase/buffer/polyfill";
 *
 * isAscii(Buffer.from("hello")); // => true
 * isAscii(Buffer.from("héllo")); // => false
 * ```
 */
export function isAscii(input: ArrayBufferLike | TypedArray): boolean {
  return requireBytes(input).every((byte) => byte < 0x80);
}

/**
 * Checks whether the bytes are well-formed UTF-8.
 *
 * @throws TypeError if `input` is not an ArrayBuffer or a typed array.
 * @example
 * ```ts
 * import { isUtf8 } from "@isobase/buffer/polyfill";
 *
 * isUtf8(Uint8Array.of(0xc3, 0xa9)); // => true
 * isUtf8(Uint8Array.of(0xc3)); // => false
 * ```
 */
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

/** The members of the default export whose types do not depend on your project's global types. */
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

/** An object with all the named exports, for code that uses `import buffer from "buffer"`. */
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
