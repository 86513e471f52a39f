import type { Bytes, TypedArray } from "../bytes/bytes";
import type { Encoding } from "../codecs/encoding-names";

type Endianness = "LE" | "BE";
type Integer = "Int" | "UInt" | "Uint";
type FixedSizeNumber =
  `${Integer}8` | `${`${Integer}${16 | 32}` | "Float" | "Double"}${Endianness}`;
type BigInteger = `Big${Integer}64${Endianness}`;
type AnySizeInteger = `${Integer}${Endianness}`;

/** Every `read*` and `write*` method. A write returns the offset after the value. */
type NumberMethods = Record<`read${FixedSizeNumber}`, (offset?: number) => number> &
  Record<`write${FixedSizeNumber}`, (value: number, offset?: number) => number> &
  Record<`read${BigInteger}`, (offset?: number) => bigint> &
  Record<`write${BigInteger}`, (value: bigint, offset?: number) => number> &
  Record<`read${AnySizeInteger}`, (offset: number, byteLength: number) => number> &
  Record<`write${AnySizeInteger}`, (value: number, offset: number, byteLength: number) => number>;

type Pattern = string | number | Uint8Array;

/** The type `IsoBuffer`, by the name that a project's emitted declarations give it. */
export interface IsoBufferInstance extends Bytes, NumberMethods {
  toString(encoding?: Encoding, start?: number, end?: number): string;
  toJSON(): { type: "Buffer"; data: number[] };
  /** Writes as many whole characters as fit, and returns the number of bytes written. */
  write(text: string, encoding?: Encoding): number;
  write(text: string, offset: number, encoding?: Encoding): number;
  write(text: string, offset: number, length: number, encoding?: Encoding): number;
  fill(value: Pattern, offset?: number, end?: number, encoding?: Encoding): this;
  fill(value: Pattern, offset: number, encoding: Encoding): this;
  fill(value: Pattern, encoding: Encoding): this;
  /** Copies as much as fits, and returns the number of bytes copied. */
  copy(target: Uint8Array, targetStart?: number, sourceStart?: number, sourceEnd?: number): number;
  equals(other: Uint8Array): boolean;
  compare(
    target: Uint8Array,
    targetStart?: number,
    targetEnd?: number,
    sourceStart?: number,
    sourceEnd?: number,
  ): -1 | 0 | 1;
  indexOf(value: Pattern, byteOffset?: number, encoding?: Encoding): number;
  indexOf(value: Pattern, encoding: Encoding): number;
  lastIndexOf(value: Pattern, byteOffset?: number, encoding?: Encoding): number;
  lastIndexOf(value: Pattern, encoding: Encoding): number;
  includes(value: Pattern, byteOffset?: number, encoding?: Encoding): boolean;
  includes(value: Pattern, encoding: Encoding): boolean;
  /** Shares memory, unlike a Uint8Array's `slice`. */
  slice(start?: number, end?: number): IsoBufferInstance;
  subarray(start?: number, end?: number): IsoBufferInstance;
  swap16(): this;
  swap32(): this;
  swap64(): this;
}

type Coercible<T> = T | { valueOf(): T } | { [Symbol.toPrimitive](hint: "string"): T };

/** The statics of Node's Buffer. All of them work unbound. */
export interface IsoBufferConstructor {
  /** The old spelling of `alloc`. */
  new (size: number): IsoBufferInstance;
  /** The old spelling of `from`. */
  new (text: string, encoding?: Encoding): IsoBufferInstance;
  new (bytes: ArrayLike<number>): IsoBufferInstance;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): IsoBufferInstance;
  readonly prototype: IsoBufferInstance;
  /** The portable build never pools, and ignores this. */
  poolSize: number;

  /** Copies the elements, each cut to a byte. */
  from(
    this: void,
    bytes: Coercible<ArrayLike<number>> | { type: "Buffer"; data: readonly number[] },
  ): IsoBufferInstance;
  /** Shares the buffer's memory. */
  from(
    this: void,
    buffer: Coercible<ArrayBufferLike>,
    byteOffset?: number,
    length?: number,
  ): IsoBufferInstance;
  from(this: void, text: Coercible<string>, encoding?: Encoding): IsoBufferInstance;
  of(this: void, ...bytes: number[]): IsoBufferInstance;
  alloc(
    this: void,
    size: number,
    fill?: string | number | Uint8Array,
    encoding?: Encoding,
  ): IsoBufferInstance;
  /** Zero-filled in the portable build; on Node the contents are arbitrary. */
  allocUnsafe(this: void, size: number): IsoBufferInstance;
  /** Zero-filled in the portable build; on Node the contents are arbitrary. */
  allocUnsafeSlow(this: void, size: number): IsoBufferInstance;
  /** Copies the memory of `view`. `offset` and `length` count its elements. */
  copyBytesFrom(this: void, view: TypedArray, offset?: number, length?: number): IsoBufferInstance;
  concat(this: void, list: readonly Uint8Array[], totalLength?: number): IsoBufferInstance;
  compare(this: void, a: Uint8Array, b: Uint8Array): -1 | 0 | 1;
  byteLength(
    this: void,
    value: string | ArrayBufferView | ArrayBufferLike,
    encoding?: Encoding,
  ): number;
  isBuffer(this: void, value: unknown): value is IsoBufferInstance;
  isEncoding(this: void, name: unknown): name is Encoding;
}
