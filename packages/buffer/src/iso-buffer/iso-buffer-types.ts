import type { Bytes, TypedArray } from "../bytes/bytes";
import type { Encoding } from "../codecs/encoding-names";
import type { NumberMethods } from "./number-methods";

/**
 * `Pick` turns the methods into properties and keeps their doc comments. Version 1.1.0 declared
 * them as properties, so a subclass may override them with getters, which a method would not allow.
 */
type NumberProperties = Pick<NumberMethods, keyof NumberMethods>;

/** A value to fill with or to search for: text, a single byte, or a sequence of bytes. */
type Pattern = string | number | Uint8Array;

/**
 * A Uint8Array with the methods of Node's Buffer. This is the same type as `IsoBuffer`. It is
 * exported because TypeScript uses this name in the declaration files that it emits for your code.
 */
export interface IsoBufferInstance extends Bytes, NumberProperties {
  /**
   * Decodes the bytes to a string. Bytes that are not valid UTF-8 become U+FFFD in `"utf8"`.
   *
   * @param encoding The encoding of the result, such as `"hex"`. The default is `"utf8"`.
   * @param start The index of the first byte to decode. The default is 0.
   * @param end The index after the last byte to decode. The default is the buffer's length.
   * @throws TypeError if the encoding is unknown.
   * @throws Error with the code `ERR_STRING_TOO_LONG` if the result is too long for a string.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.from("hi!").toString("hex"); // => "686921"
   * IsoBuffer.from("hi!").toString("utf8", 0, 2); // => "hi"
   * ```
   */
  toString(encoding?: Encoding, start?: number, end?: number): string;

  /**
   * Converts the buffer to a plain object, which is what `JSON.stringify` writes for a buffer.
   * `IsoBuffer.from` converts such an object back.
   *
   * @returns An object whose `data` has one number for each byte.
   */
  toJSON(): { type: "Buffer"; data: number[] };

  /**
   * Encodes text and writes it at the start of the buffer. If the text is too long, only the whole
   * characters that fit are written.
   *
   * @param encoding How to convert the text to bytes. The default is `"utf8"`.
   * @returns The number of bytes written.
   * @throws TypeError if the encoding is unknown.
   */
  write(text: string, encoding?: Encoding): number;

  /**
   * Encodes text and writes it at an offset. If the text is too long, only the whole characters
   * that fit are written.
   *
   * @param offset The index of the first byte to write.
   * @param encoding How to convert the text to bytes. The default is `"utf8"`.
   * @returns The number of bytes written.
   * @throws RangeError if `offset` is not an integer from 0 to the buffer's length.
   * @throws TypeError if the encoding is unknown.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * const buffer = IsoBuffer.from("....");
   * buffer.write("hello", 2); // => 2
   * buffer.toString(); // => "..he"
   * ```
   */
  write(text: string, offset: number, encoding?: Encoding): number;

  /**
   * Encodes text and writes at most `length` bytes of it at an offset. Only whole characters are
   * written.
   *
   * @param offset The index of the first byte to write.
   * @param length The maximum number of bytes to write.
   * @param encoding How to convert the text to bytes. The default is `"utf8"`.
   * @returns The number of bytes written.
   * @throws RangeError if `offset` or `length` is not an integer from 0 to the buffer's length.
   * @throws TypeError if the encoding is unknown.
   */
  write(text: string, offset: number, length: number, encoding?: Encoding): number;

  /**
   * Fills the buffer, or a range of it, by repeating a value. The last repetition may be cut short.
   *
   * @param value A byte, a sequence of bytes, or text. An empty string fills with zeros.
   * @param offset The index of the first byte to fill. The default is 0.
   * @param end The index after the last byte to fill. The default is the buffer's length.
   * @param encoding How to convert text to bytes. The default is `"utf8"`.
   * @returns This buffer.
   * @throws RangeError if `offset` or `end` is negative, or if `end` is past the buffer's end.
   * @throws TypeError if `value` has no bytes to repeat, such as text that is not valid in `"hex"`.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.alloc(5).fill("ab").toString(); // => "ababa"
   * ```
   */
  fill(value: Pattern, offset?: number, end?: number, encoding?: Encoding): this;

  /**
   * Fills the buffer from an offset to its end by repeating encoded text.
   *
   * @param offset The index of the first byte to fill.
   * @param encoding How to convert the text to bytes.
   * @returns This buffer.
   * @throws RangeError if `offset` is negative.
   * @throws TypeError if the encoding is unknown, or if no bytes can be decoded from the text.
   */
  fill(value: Pattern, offset: number, encoding: Encoding): this;

  /**
   * Fills the whole buffer by repeating encoded text.
   *
   * @param encoding How to convert the text to bytes.
   * @returns This buffer.
   * @throws TypeError if the encoding is unknown, or if no bytes can be decoded from the text.
   */
  fill(value: Pattern, encoding: Encoding): this;

  /**
   * Copies bytes from this buffer into `target`, and stops when `target` is full. The two ranges
   * may overlap.
   *
   * @param targetStart The index in `target` of the first byte to write. The default is 0.
   * @param sourceStart The index in this buffer of the first byte to copy. The default is 0.
   * @param sourceEnd The index after the last byte to copy. The default is this buffer's length.
   * @returns The number of bytes copied.
   * @throws RangeError if an index is negative, or if `sourceStart` is past this buffer's end.
   */
  copy(target: Uint8Array, targetStart?: number, sourceStart?: number, sourceEnd?: number): number;

  /**
   * Checks whether this buffer and `other` contain the same bytes. The comparison does not take
   * constant time, so do not use it for secrets.
   *
   * @throws TypeError if `other` is not a Uint8Array.
   */
  equals(other: Uint8Array): boolean;

  /**
   * Compares this buffer with `target` byte by byte, for sorting. You can limit the comparison to a
   * range of each.
   *
   * @param targetStart The index of the first byte of `target` to compare. The default is 0.
   * @param targetEnd The index after the last byte of `target`. The default is its length.
   * @param sourceStart The index of the first byte of this buffer to compare. The default is 0.
   * @param sourceEnd The index after the last byte of this buffer. The default is its length.
   * @returns -1 if this buffer sorts first, 1 if `target` sorts first, and 0 if they are equal.
   * @throws RangeError if an index is negative, or if an end is past the end of its buffer.
   */
  compare(
    target: Uint8Array,
    targetStart?: number,
    targetEnd?: number,
    sourceStart?: number,
    sourceEnd?: number,
  ): -1 | 0 | 1;

  /**
   * Finds the first occurrence of a byte, a sequence of bytes, or text.
   *
   * @param byteOffset The index to start searching at. A negative value counts from the end. The
   *   default is 0.
   * @param encoding How to convert text to bytes. The default is `"utf8"`.
   * @returns The index of the first byte of the match, or -1 if there is no match.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.from("é, b").indexOf("b"); // => 4
   * ```
   */
  indexOf(value: Pattern, byteOffset?: number, encoding?: Encoding): number;

  /**
   * Finds the first occurrence of encoded text in the whole buffer.
   *
   * @param encoding How to convert the text to bytes.
   * @returns The index of the first byte of the match, or -1 if there is no match.
   */
  indexOf(value: Pattern, encoding: Encoding): number;

  /**
   * Finds the last occurrence of a byte, a sequence of bytes, or text.
   *
   * @param byteOffset The highest index at which a match may start. A negative value counts from
   *   the end. By default the whole buffer is searched.
   * @param encoding How to convert text to bytes. The default is `"utf8"`.
   * @returns The index of the first byte of the match, or -1 if there is no match.
   */
  lastIndexOf(value: Pattern, byteOffset?: number, encoding?: Encoding): number;

  /**
   * Finds the last occurrence of encoded text in the whole buffer.
   *
   * @param encoding How to convert the text to bytes.
   * @returns The index of the first byte of the match, or -1 if there is no match.
   */
  lastIndexOf(value: Pattern, encoding: Encoding): number;

  /**
   * Checks whether the buffer contains a byte, a sequence of bytes, or text.
   *
   * @param byteOffset The index to start searching at. A negative value counts from the end. The
   *   default is 0.
   * @param encoding How to convert text to bytes. The default is `"utf8"`.
   */
  includes(value: Pattern, byteOffset?: number, encoding?: Encoding): boolean;

  /**
   * Checks whether encoded text occurs anywhere in the buffer.
   *
   * @param encoding How to convert the text to bytes.
   */
  includes(value: Pattern, encoding: Encoding): boolean;

  /**
   * Returns a view of a range of this buffer, exactly as `subarray` does. Unlike the `slice` of a
   * plain Uint8Array, it does not copy. For a copy, use
   * `IsoBuffer.from(buffer.subarray(start, end))`.
   *
   * @param start The index of the first byte. A negative value counts from the end. The default is
   *   0.
   * @param end The index after the last byte. A negative value counts from the end. The default is
   *   the buffer's length.
   */
  slice(start?: number, end?: number): IsoBufferInstance;

  /**
   * Returns a buffer that shares a range of this buffer's memory. A change to either buffer is
   * visible in the other.
   *
   * @param start The index of the first byte. A negative value counts from the end. The default is
   *   0.
   * @param end The index after the last byte. A negative value counts from the end. The default is
   *   the buffer's length.
   */
  subarray(start?: number, end?: number): IsoBufferInstance;

  /**
   * Reverses the byte order of each 16-bit value, in place.
   *
   * @returns This buffer.
   * @throws RangeError if the buffer's length is not a multiple of 2.
   */
  swap16(): this;

  /**
   * Reverses the byte order of each 32-bit value, in place.
   *
   * @returns This buffer.
   * @throws RangeError if the buffer's length is not a multiple of 4.
   */
  swap32(): this;

  /**
   * Reverses the byte order of each 64-bit value, in place.
   *
   * @returns This buffer.
   * @throws RangeError if the buffer's length is not a multiple of 8.
   */
  swap64(): this;
}

/** A `T`, or an object that converts itself to a `T`, such as `new String("a")`. */
type Coercible<T> = T | { valueOf(): T } | { [Symbol.toPrimitive](hint: "string"): T };

/** The constructor and static methods of `IsoBuffer`. No static method depends on `this`. */
export interface IsoBufferConstructor {
  /** Creates a buffer of `size` zero bytes. This is the legacy form of `IsoBuffer.alloc(size)`. */
  new (size: number): IsoBufferInstance;

  /** Creates a buffer from text. This is the legacy form of `IsoBuffer.from(text, encoding)`. */
  new (text: string, encoding?: Encoding): IsoBufferInstance;

  /**
   * Creates a buffer with a copy of `bytes`. This is the legacy form of `IsoBuffer.from(bytes)`.
   */
  new (bytes: ArrayLike<number>): IsoBufferInstance;

  /**
   * Creates a buffer that shares the memory of an ArrayBuffer. This is the legacy form of
   * `IsoBuffer.from(buffer, byteOffset, length)`.
   */
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): IsoBufferInstance;

  /** The object from which every buffer inherits its methods. */
  readonly prototype: IsoBufferInstance;

  /**
   * The size in bytes of the memory pool from which Node allocates small buffers. Other runtimes
   * have no pool, and there this value has no effect.
   */
  poolSize: number;

  /**
   * Creates a buffer with a copy of an array of bytes, of another buffer, or of a `toJSON` result.
   * Only the lowest 8 bits of each element are kept, so 257 becomes 1.
   *
   * @throws TypeError if `bytes` is none of these.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.from([104, 105]).toString(); // => "hi"
   * ```
   */
  from(
    this: void,
    bytes: Coercible<ArrayLike<number>> | { type: "Buffer"; data: readonly number[] },
  ): IsoBufferInstance;

  /**
   * Creates a buffer that shares the memory of an ArrayBuffer or SharedArrayBuffer. Nothing is
   * copied.
   *
   * @param byteOffset The index in `buffer` of the first byte. The default is 0.
   * @param length The number of bytes. The default is the rest of `buffer`.
   * @throws RangeError if the range is outside `buffer`.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * const bytes = Uint8Array.of(1, 2, 3);
   * IsoBuffer.from(bytes.buffer, 1).fill(0);
   * bytes; // => Uint8Array.of(1, 0, 0)
   * ```
   */
  from(
    this: void,
    buffer: Coercible<ArrayBufferLike>,
    byteOffset?: number,
    length?: number,
  ): IsoBufferInstance;

  /**
   * Creates a buffer from text. Malformed base64 or hex does not throw: the buffer contains the
   * bytes that could be decoded. To get an error instead, use `fromBase64` or `fromHex`.
   *
   * @param encoding How to convert the text to bytes. The default is `"utf8"`.
   * @throws TypeError if the encoding is unknown.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.from("aGk=", "base64").toString(); // => "hi"
   * ```
   */
  from(this: void, text: Coercible<string>, encoding?: Encoding): IsoBufferInstance;

  /**
   * Creates a buffer with one byte for each argument.
   *
   * @param bytes Numbers from 0 to 255. Only the lowest 8 bits of any other number are kept.
   */
  of(this: void, ...bytes: number[]): IsoBufferInstance;

  /**
   * Creates a buffer of the given size, filled with zeros or with a repeated value.
   *
   * @param size The length in bytes.
   * @param fill A byte, a sequence of bytes, or text to repeat. The default is 0.
   * @param encoding How to convert a `fill` text to bytes. The default is `"utf8"`.
   * @throws RangeError if `size` is negative, NaN or too large.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.alloc(2).toString("hex"); // => "0000"
   * IsoBuffer.alloc(3, "ab").toString(); // => "aba"
   * ```
   */
  alloc(
    this: void,
    size: number,
    fill?: string | number | Uint8Array,
    encoding?: Encoding,
  ): IsoBufferInstance;

  /**
   * Creates a buffer that you must overwrite completely. On Node it may contain old data from the
   * process's memory, and a small buffer is part of a shared pool. Elsewhere it contains zeros.
   *
   * @param size The length in bytes.
   * @throws RangeError if `size` is negative, NaN or too large.
   */
  allocUnsafe(this: void, size: number): IsoBufferInstance;

  /**
   * Creates a buffer that you must overwrite completely, and that is never part of Node's shared
   * pool. On Node it may contain old data from the process's memory. Elsewhere it contains zeros.
   *
   * @param size The length in bytes.
   * @throws RangeError if `size` is negative, NaN or too large.
   */
  allocUnsafeSlow(this: void, size: number): IsoBufferInstance;

  /**
   * Creates a buffer with a copy of a typed array's memory. Each element of a Uint16Array, for
   * example, becomes two bytes.
   *
   * @param offset The index of the first element to copy. The default is 0.
   * @param length The number of elements, not bytes, to copy. The default is the rest of `view`.
   * @throws TypeError if `view` is not a typed array.
   */
  copyBytesFrom(this: void, view: TypedArray, offset?: number, length?: number): IsoBufferInstance;

  /**
   * Joins buffers or Uint8Arrays into a new buffer.
   *
   * @param totalLength The length of the result in bytes. The joined bytes are truncated, or padded
   *   with zeros, to this length, unless `list` is empty. The default is the sum of the lengths.
   * @throws TypeError if `list` is not an array of Uint8Arrays.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.concat([IsoBuffer.from("h"), Uint8Array.of(105)]).toString(); // => "hi"
   * ```
   */
  concat(this: void, list: readonly Uint8Array[], totalLength?: number): IsoBufferInstance;

  /**
   * Compares two buffers byte by byte. You can pass this function to `sort`.
   *
   * @returns -1 if `a` sorts first, 1 if `b` sorts first, and 0 if they are equal.
   * @throws TypeError if `a` or `b` is not a Uint8Array.
   */
  compare(this: void, a: Uint8Array, b: Uint8Array): -1 | 0 | 1;

  /**
   * Returns the number of bytes that a string takes in an encoding, or the size of binary data. For
   * base64 and hex it assumes valid text without whitespace, so the result can be too high.
   *
   * @param encoding How to convert a string to bytes. The default is `"utf8"`.
   * @throws TypeError if `value` is not a string, an ArrayBuffer or a view.
   * @example
   * ```ts
   * import { IsoBuffer } from "@isobase/buffer";
   *
   * IsoBuffer.byteLength("é"); // => 2
   * ```
   */
  byteLength(
    this: void,
    value: string | ArrayBufferView | ArrayBufferLike,
    encoding?: Encoding,
  ): number;

  /**
   * Checks whether a value is a buffer. A plain Uint8Array is not. On Node this is Node's own
   * check, which also returns `false` for a polyfill's buffers. The package's `isBuffer` function
   * accepts them.
   */
  isBuffer(this: void, value: unknown): value is IsoBufferInstance;

  /** Checks whether `name` is the name of a supported encoding, in any letter case. */
  isEncoding(this: void, name: unknown): name is Encoding;
}
