import { rangeOf } from "../bytes/bytes";
import { textToBytes } from "../codecs/by-encoding";
import { requireEncoding } from "../codecs/encoding-names";
import { wrongType } from "../validation/errors";
import { isArrayBufferLike, isTypedArray } from "../bytes/guards";
import { concatBytes, totalLengthOf } from "../plain/concat";
import { fill } from "./copy";
import { adopt, type BufferInstance, bufferOn, viewOf } from "./instance";
import { checkInteger, checkNumber, outOfBounds, outOfRange } from "./ranges";

interface BufferSource {
  length?: unknown;
  buffer?: unknown;
  type?: unknown;
  data?: unknown;
  valueOf?(): unknown;
  [Symbol.toPrimitive]?(hint: string): unknown;
}

export function allocate(size: unknown): BufferInstance {
  checkNumber("size", size);
  if (size >= 0 && size <= Number.MAX_SAFE_INTEGER) return adopt(new Uint8Array(size));
  throw outOfRange("size", `a number from 0 to ${Number.MAX_SAFE_INTEGER}`, size);
}

export function alloc(size: unknown, value?: unknown, encoding?: unknown): BufferInstance {
  const buffer = allocate(size);
  return value === undefined || size === 0
    ? buffer
    : fill(buffer, value, 0, buffer.length, encoding);
}

export function of(...bytes: number[]): BufferInstance {
  return adopt(new Uint8Array(bytes));
}

export function from(value: unknown, encodingOrOffset?: unknown, length?: unknown): BufferInstance {
  if (typeof value === "string") {
    const encoding = (typeof encodingOrOffset === "string" && encodingOrOffset) || "utf8";
    return adopt(textToBytes(value, requireEncoding(encoding)));
  }
  if (isArrayBufferLike(value)) return share(value, encodingOrOffset, length);

  if (typeof value === "object" && value) {
    const source: BufferSource = value;
    const inner = source.valueOf?.();
    if (inner !== source && (typeof inner === "string" || (typeof inner === "object" && inner))) {
      return from(inner, encodingOrOffset, length);
    }
    if (Array.isArray(value)) return fromArray(value as number[]);
    // A DataView has no `length`, so the result for a DataView is an empty buffer, as on Node.
    if (source.length !== undefined || isArrayBufferLike(source.buffer)) {
      return adopt(new Uint8Array(typeof source.length === "number" ? (source as number[]) : []));
    }
    if (source.type === "Buffer" && Array.isArray(source.data)) return from(source.data);

    const primitive = source[Symbol.toPrimitive]?.("string");
    if (typeof primitive === "string") return from(primitive, encodingOrOffset);
  }
  throw wrongType("create a buffer", "a string, an ArrayBuffer or an array-like", value);
}

/**
 * Copies with a loop, because `new Uint8Array(numbers)` uses the iterator and is several times
 * slower.
 */
function fromArray(numbers: number[]): BufferInstance {
  const { length } = numbers;
  const bytes = new Uint8Array(length);
  for (let index = 0; index < length; index++) bytes[index] = numbers[index] & 0xff;
  return adopt(bytes);
}

function share(memory: ArrayBufferLike, byteOffset: unknown, length: unknown): BufferInstance {
  const start = +(byteOffset as number) || 0;
  const size = length === undefined ? undefined : Math.max(+(length as number) || 0, 0);
  if ((size ?? 0) > memory.byteLength - start) throw outOfBounds("this offset and length");
  return bufferOn(memory, start, size);
}

export function copyBytesFrom(
  view: unknown,
  offset: unknown = 0,
  length?: unknown,
): BufferInstance {
  if (!isTypedArray(view)) throw wrongType("copy bytes", "a typed array", view);
  if (view.length === 0 || checkInteger("offset", offset) >= view.length) return allocate(0);
  const start = offset as number;
  const count = length === undefined ? Infinity : checkInteger("length", length);
  const size = view.BYTES_PER_ELEMENT;
  return adopt(
    new Uint8Array(viewOf(view, start * size, Math.min(start + count, view.length) * size)),
  );
}

export function concat(list: Uint8Array[], totalLength?: unknown): BufferInstance {
  if (totalLength === undefined || !Array.isArray(list) || list.length === 0) {
    return adopt(concatBytes(list));
  }
  const wanted = checkInteger("totalLength", totalLength);
  if (wanted === totalLengthOf(list)) return adopt(concatBytes(list));

  const joined = new Uint8Array(wanted);
  for (let index = 0, offset = 0; index < list.length && offset < wanted; index++) {
    const part = list[index];
    joined.set(rangeOf(part, 0, Math.min(part.length, wanted - offset)), offset);
    offset += part.length;
  }
  return adopt(joined);
}
