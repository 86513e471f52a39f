/* eslint-disable @typescript-eslint/no-explicit-any -- The original package uses `any` here. */
import * as buffer from "@isobase/buffer";

/** The type that `@fluidframework/common-utils` declares for its IsoBuffer. */
declare class PublishedBuffer extends Uint8Array {
  /**
   * Creates a buffer from text, an array of bytes, or an ArrayBuffer. An array or a view is copied.
   * The memory of an ArrayBuffer is shared.
   *
   * @param encodingOrOffset For text, its encoding, which is `"utf8"` by default. For an
   *   ArrayBuffer, the index of the first byte, which is 0 by default.
   * @param length For an ArrayBuffer, the number of bytes. The default is the rest of it.
   * @throws TypeError if `value` has another type, or if the encoding is unknown.
   * @throws RangeError if the range is outside the ArrayBuffer.
   */
  static from(value: any, encodingOrOffset?: any, length?: any): PublishedBuffer;
  /** Checks whether a value is a buffer. It returns false for a plain Uint8Array. */
  static isBuffer(value: any): value is PublishedBuffer;
  /**
   * Decodes the bytes to a string.
   *
   * @param encoding The encoding of the result, such as `"base64"`. The default is `"utf8"`.
   * @throws TypeError if the encoding is unknown.
   */
  toString(encoding?: string): string;
}

/**
 * Provides Node's Buffer on every runtime. It is the `IsoBuffer` of `@isobase/buffer`, with the
 * smaller type that `@fluidframework/common-utils` declares.
 *
 * @example
 * ```ts
 * import { IsoBuffer } from "@isobase/fluid";
 *
 * IsoBuffer.from("hi").toString("base64"); // => "aGk="
 * ```
 */
export const IsoBuffer = buffer.IsoBuffer as unknown as typeof PublishedBuffer;
/** A Uint8Array whose `toString` method takes an encoding. */
export type IsoBuffer = PublishedBuffer;
/**
 * Provides Node's Buffer on every runtime. This is the same class as {@link IsoBuffer}.
 *
 * @example
 * ```ts
 * import { Buffer } from "@isobase/fluid";
 *
 * Buffer.from("aGk=", "base64").toString(); // => "hi"
 * ```
 */
export const Buffer = IsoBuffer;
/** A Uint8Array whose `toString` method takes an encoding. */
export type Buffer = PublishedBuffer;

// In the original package's types an encoding is any string, so these functions are cast to match.
// An unknown encoding still throws at run time.

/**
 * Converts text in the given encoding to bytes in a new ArrayBuffer.
 *
 * @throws TypeError if `input` is not a string, or if the encoding is unknown.
 * @example
 * ```ts
 * import { stringToBuffer } from "@isobase/fluid";
 *
 * stringToBuffer("aGk=", "base64").byteLength; // => 2
 * ```
 */
export const stringToBuffer = buffer.stringToBuffer as (
  input: string,
  encoding: string,
) => ArrayBuffer;
/**
 * Converts an ArrayBuffer, or the bytes that a view covers, to text in the given encoding.
 *
 * @throws TypeError if `blob` is not an ArrayBuffer or a view, or if the encoding is unknown.
 * @example
 * ```ts
 * import { bufferToString } from "@isobase/fluid";
 *
 * bufferToString(Uint8Array.of(104, 105).buffer, "utf8"); // => "hi"
 * ```
 */
export const bufferToString = buffer.bufferToString as (
  blob: ArrayBufferLike | ArrayBufferView,
  encoding: string,
) => string;
/**
 * Converts a Uint8Array to text.
 *
 * @param encoding The encoding of the result. The default is `"utf8"`.
 * @throws TypeError if `bytes` is not binary data, or if the encoding is unknown.
 * @example
 * ```ts
 * import { Uint8ArrayToString } from "@isobase/fluid";
 *
 * Uint8ArrayToString(Uint8Array.of(104, 105), "base64"); // => "aGk="
 * ```
 */
export const Uint8ArrayToString = buffer.Uint8ArrayToString as (
  bytes: Uint8Array,
  encoding?: string,
) => string;
/**
 * Converts encoded text, such as base64, to bytes, and then decodes those bytes as UTF-8.
 *
 * @param encoding The encoding of `input`. With `"utf8"`, `input` is returned unchanged.
 * @throws TypeError if `input` is not a string, or if the encoding is unknown.
 * @example
 * ```ts
 * import { toUtf8 } from "@isobase/fluid";
 *
 * toUtf8("aGk=", "base64"); // => "hi"
 * ```
 */
export const toUtf8 = buffer.toUtf8 as (input: string, encoding: string) => string;
