import { checkInteger, checkNumber, outOfBounds, outOfRange } from "./ranges";

/** `SIGN_BITS[n - 1]` is the value of the highest bit of an integer that has `n` bytes. */
const SIGN_BITS = [2 ** 7, 2 ** 15, 2 ** 23, 2 ** 31, 2 ** 39, 2 ** 47];

let scratchView: DataView | undefined;

/** Returns eight reusable bytes for converting floats and BigInts to and from 32-bit words. */
function scratch(): DataView {
  return (scratchView ??= new DataView(new ArrayBuffer(8)));
}

function checkOffset(bytes: Uint8Array, offset: number, size: number): void {
  if (
    typeof offset !== "number" ||
    bytes[offset] === undefined ||
    bytes[offset + size - 1] === undefined
  ) {
    throwInvalidOffset(bytes, offset, size);
  }
}

function throwInvalidOffset(bytes: Uint8Array, offset: number, size: number): void {
  checkNumber("offset", offset);
  if (size > bytes.length && Math.floor(offset) === offset) throw outOfBounds(`${size} bytes`);
  checkInteger("offset", offset, bytes.length - size);
}

function checkSize(size: number): number {
  const isValid = typeof size === "number" && SIGN_BITS[size - 1] !== undefined;
  return isValid ? size : checkInteger("byteLength", size, 6, 1);
}

function checkValue<T extends number | bigint>(value: T, min: T, max: T): T {
  if (value < min || value > max) throw outOfRange("value", `${min} to ${max}`, value);
  return value;
}

function get8(bytes: Uint8Array, offset: number): number {
  checkOffset(bytes, offset, 1);
  return bytes[offset];
}

function set8(bytes: Uint8Array, value: number, offset: number, min: number): number {
  checkNumber("offset", offset);
  checkValue(value, min, min + 0xff);
  checkOffset(bytes, offset, 1);
  bytes[offset] = value;
  return offset + 1;
}

function get16(bytes: Uint8Array, offset: number, little: boolean): number {
  checkOffset(bytes, offset, 2);
  return little
    ? bytes[offset] | (bytes[offset + 1] << 8)
    : (bytes[offset] << 8) | bytes[offset + 1];
}

function set16(bytes: Uint8Array, value: number, offset: number, little: boolean): number {
  checkOffset(bytes, offset, 2);
  bytes[offset] = little ? value : value >> 8;
  bytes[offset + 1] = little ? value >> 8 : value;
  return offset + 2;
}

// Firefox inlines only small functions. So for 32 bits, the most common size, each byte order has
// its own function.

function wordLE(bytes: Uint8Array, offset: number): number {
  return (
    bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24)
  );
}

function wordBE(bytes: Uint8Array, offset: number): number {
  return (
    (bytes[offset] << 24) | (bytes[offset + 1] << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3]
  );
}

function get32LE(bytes: Uint8Array, offset: number): number {
  checkOffset(bytes, offset, 4);
  return wordLE(bytes, offset);
}

function get32BE(bytes: Uint8Array, offset: number): number {
  checkOffset(bytes, offset, 4);
  return wordBE(bytes, offset);
}

function set32(bytes: Uint8Array, value: number, offset: number, little: boolean): number {
  checkOffset(bytes, offset, 4);
  bytes[offset] = little ? value : value >> 24;
  bytes[offset + 1] = value >> (little ? 8 : 16);
  bytes[offset + 2] = value >> (little ? 16 : 8);
  bytes[offset + 3] = little ? value >> 24 : value;
  return offset + 4;
}

/** Copies eight bytes into the scratch view without reordering them, and returns that view. */
function load64(bytes: Uint8Array, offset: number): DataView {
  checkOffset(bytes, offset, 8);
  const view = scratch();
  view.setInt32(0, wordLE(bytes, offset), true);
  view.setInt32(4, wordLE(bytes, offset + 4), true);
  return view;
}

/** Writes the big-endian value in the scratch view to `bytes`, in the requested byte order. */
function store64(bytes: Uint8Array, offset: number, little: boolean): number {
  checkOffset(bytes, offset, 8);
  set32(bytes, scratch().getInt32(little ? 4 : 0), offset, little);
  return set32(bytes, scratch().getInt32(little ? 0 : 4), offset + 4, little);
}

function setBigInt(
  bytes: Uint8Array,
  value: bigint,
  offset: number,
  little: boolean,
  signed: boolean,
): number {
  if (signed) checkValue(value, -0x8000_0000_0000_0000n, 0x7fff_ffff_ffff_ffffn);
  else checkValue(value, 0n, 0xffff_ffff_ffff_ffffn);
  checkOffset(bytes, offset, 8);
  // `| 0n` throws a TypeError for a string or a boolean, as Node does. DataView would convert them.
  scratch().setBigInt64(0, value | 0n);
  return store64(bytes, offset, little);
}

function readingAnySize(little: boolean, signed: boolean) {
  return function (this: Uint8Array, offset: number, size: number): number {
    if (offset === undefined) checkNumber("offset", offset);
    checkOffset(this, offset, checkSize(size));
    const step = little ? -1 : 1;
    let at = little ? offset + size - 1 : offset;
    let value = signed ? (this[at] << 24) >> 24 : this[at];
    for (let left = size - 1; left > 0; left--) {
      at += step;
      value = value * 256 + this[at];
    }
    return value;
  };
}

function writingAnySize(little: boolean, signed: boolean) {
  return function (this: Uint8Array, value: number, offset: number, size: number): number {
    const half = SIGN_BITS[checkSize(size) - 1];
    if (size === 1) return set8(this, +value, offset, signed ? -half : 0);
    checkValue((value = +value), signed ? -half : 0, (signed ? half : half * 2) - 1);
    checkOffset(this, offset, size);
    const high = Math.floor(value / 2 ** 32);
    for (let index = 0; index < size; index++) {
      const byte = index < 4 ? value >> (index * 8) : high >> ((index - 4) * 8);
      this[offset + (little ? index : size - 1 - index)] = byte;
    }
    return offset + size;
  };
}

/** Creates the methods for one byte order. Their names do not yet have the `LE` or `BE` suffix. */
function methodsFor(little: boolean): object {
  return {
    readUInt16(this: Uint8Array, offset = 0) {
      return get16(this, offset, little);
    },
    readInt16(this: Uint8Array, offset = 0) {
      return (get16(this, offset, little) << 16) >> 16;
    },
    readFloat(this: Uint8Array, offset = 0) {
      scratch().setInt32(0, little ? get32LE(this, offset) : get32BE(this, offset));
      return scratch().getFloat32(0);
    },
    readDouble(this: Uint8Array, offset = 0) {
      return load64(this, offset).getFloat64(0, little);
    },
    readBigUInt64(this: Uint8Array, offset = 0) {
      return load64(this, offset).getBigUint64(0, little);
    },
    readBigInt64(this: Uint8Array, offset = 0) {
      return load64(this, offset).getBigInt64(0, little);
    },
    readUInt: readingAnySize(little, false),
    readInt: readingAnySize(little, true),

    writeUInt16(this: Uint8Array, value: number, offset = 0) {
      return set16(this, checkValue(+value, 0, 0xffff), offset, little);
    },
    writeInt16(this: Uint8Array, value: number, offset = 0) {
      return set16(this, checkValue(+value, -0x8000, 0x7fff), offset, little);
    },
    writeUInt32(this: Uint8Array, value: number, offset = 0) {
      return set32(this, checkValue(+value, 0, 0xffff_ffff), offset, little);
    },
    writeInt32(this: Uint8Array, value: number, offset = 0) {
      return set32(this, checkValue(+value, -0x8000_0000, 0x7fff_ffff), offset, little);
    },
    writeFloat(this: Uint8Array, value: number, offset = 0) {
      scratch().setFloat32(0, value);
      return set32(this, scratch().getInt32(0), offset, little);
    },
    writeDouble(this: Uint8Array, value: number, offset = 0) {
      scratch().setFloat64(0, value);
      return store64(this, offset, little);
    },
    writeBigUInt64(this: Uint8Array, value: bigint, offset = 0) {
      return setBigInt(this, value, offset, little, false);
    },
    writeBigInt64(this: Uint8Array, value: bigint, offset = 0) {
      return setBigInt(this, value, offset, little, true);
    },
    writeUInt: writingAnySize(little, false),
    writeInt: writingAnySize(little, true),
  };
}

function withSuffix(suffix: string, methods: object): object {
  return Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [name + suffix, method]),
  );
}

export const numberMethods = {
  readUInt8(this: Uint8Array, offset = 0): number {
    return get8(this, offset);
  },
  readInt8(this: Uint8Array, offset = 0): number {
    return (get8(this, offset) << 24) >> 24;
  },
  readUInt32LE(this: Uint8Array, offset = 0): number {
    return get32LE(this, offset) >>> 0;
  },
  readUInt32BE(this: Uint8Array, offset = 0): number {
    return get32BE(this, offset) >>> 0;
  },
  readInt32LE(this: Uint8Array, offset = 0): number {
    return get32LE(this, offset);
  },
  readInt32BE(this: Uint8Array, offset = 0): number {
    return get32BE(this, offset);
  },
  writeUInt8(this: Uint8Array, value: number, offset = 0): number {
    return set8(this, +value, offset, 0);
  },
  writeInt8(this: Uint8Array, value: number, offset = 0): number {
    return set8(this, +value, offset, -0x80);
  },
  ...withSuffix("LE", methodsFor(true)),
  ...withSuffix("BE", methodsFor(false)),
};
