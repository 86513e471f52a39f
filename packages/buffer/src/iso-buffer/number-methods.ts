// The methods that read and write numbers. Each is written out, although the names follow a pattern,
// because a member that a template literal type generates cannot have a doc comment.

export interface NumberMethods {
  /**
   * Reads a signed 8-bit integer.
   *
   * @param offset The index of the byte. The default is 0.
   * @throws RangeError if the byte is outside the buffer.
   */
  readInt8(offset?: number): number;

  /**
   * Reads an unsigned 8-bit integer.
   *
   * @param offset The index of the byte. The default is 0.
   * @throws RangeError if the byte is outside the buffer.
   */
  readUInt8(offset?: number): number;

  /**
   * Reads an unsigned 8-bit integer. This is an alias of `readUInt8`.
   *
   * @param offset The index of the byte. The default is 0.
   * @throws RangeError if the byte is outside the buffer.
   */
  readUint8(offset?: number): number;

  /**
   * Reads a signed 16-bit big-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 2 bytes is outside the buffer.
   */
  readInt16BE(offset?: number): number;

  /**
   * Reads a signed 16-bit little-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 2 bytes is outside the buffer.
   */
  readInt16LE(offset?: number): number;

  /**
   * Reads an unsigned 16-bit big-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 2 bytes is outside the buffer.
   */
  readUInt16BE(offset?: number): number;

  /**
   * Reads an unsigned 16-bit little-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 2 bytes is outside the buffer.
   */
  readUInt16LE(offset?: number): number;

  /**
   * Reads an unsigned 16-bit big-endian integer. This is an alias of `readUInt16BE`.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 2 bytes is outside the buffer.
   */
  readUint16BE(offset?: number): number;

  /**
   * Reads an unsigned 16-bit little-endian integer. This is an alias of `readUInt16LE`.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 2 bytes is outside the buffer.
   */
  readUint16LE(offset?: number): number;

  /**
   * Reads a signed 32-bit big-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readInt32BE(offset?: number): number;

  /**
   * Reads a signed 32-bit little-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readInt32LE(offset?: number): number;

  /**
   * Reads an unsigned 32-bit big-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readUInt32BE(offset?: number): number;

  /**
   * Reads an unsigned 32-bit little-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readUInt32LE(offset?: number): number;

  /**
   * Reads an unsigned 32-bit big-endian integer. This is an alias of `readUInt32BE`.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readUint32BE(offset?: number): number;

  /**
   * Reads an unsigned 32-bit little-endian integer. This is an alias of `readUInt32LE`.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readUint32LE(offset?: number): number;

  /**
   * Reads a signed 64-bit big-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readBigInt64BE(offset?: number): bigint;

  /**
   * Reads a signed 64-bit little-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readBigInt64LE(offset?: number): bigint;

  /**
   * Reads an unsigned 64-bit big-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readBigUInt64BE(offset?: number): bigint;

  /**
   * Reads an unsigned 64-bit little-endian integer.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readBigUInt64LE(offset?: number): bigint;

  /**
   * Reads an unsigned 64-bit big-endian integer. This is an alias of `readBigUInt64BE`.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readBigUint64BE(offset?: number): bigint;

  /**
   * Reads an unsigned 64-bit little-endian integer. This is an alias of `readBigUInt64LE`.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readBigUint64LE(offset?: number): bigint;

  /**
   * Reads a signed big-endian integer of 1 to 6 bytes.
   *
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @throws RangeError if `byteLength` is out of range, or if any of the bytes is outside the
   *   buffer.
   */
  readIntBE(offset: number, byteLength: number): number;

  /**
   * Reads a signed little-endian integer of 1 to 6 bytes.
   *
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @throws RangeError if `byteLength` is out of range, or if any of the bytes is outside the
   *   buffer.
   */
  readIntLE(offset: number, byteLength: number): number;

  /**
   * Reads an unsigned big-endian integer of 1 to 6 bytes.
   *
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @throws RangeError if `byteLength` is out of range, or if any of the bytes is outside the
   *   buffer.
   */
  readUIntBE(offset: number, byteLength: number): number;

  /**
   * Reads an unsigned little-endian integer of 1 to 6 bytes.
   *
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @throws RangeError if `byteLength` is out of range, or if any of the bytes is outside the
   *   buffer.
   */
  readUIntLE(offset: number, byteLength: number): number;

  /**
   * Reads an unsigned big-endian integer of 1 to 6 bytes. This is an alias of `readUIntBE`.
   *
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @throws RangeError if `byteLength` is out of range, or if any of the bytes is outside the
   *   buffer.
   */
  readUintBE(offset: number, byteLength: number): number;

  /**
   * Reads an unsigned little-endian integer of 1 to 6 bytes. This is an alias of `readUIntLE`.
   *
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @throws RangeError if `byteLength` is out of range, or if any of the bytes is outside the
   *   buffer.
   */
  readUintLE(offset: number, byteLength: number): number;

  /**
   * Reads a 32-bit big-endian floating-point number.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readFloatBE(offset?: number): number;

  /**
   * Reads a 32-bit little-endian floating-point number.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  readFloatLE(offset?: number): number;

  /**
   * Reads a 64-bit big-endian floating-point number.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readDoubleBE(offset?: number): number;

  /**
   * Reads a 64-bit little-endian floating-point number.
   *
   * @param offset The index of the first byte. The default is 0.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  readDoubleLE(offset?: number): number;

  /**
   * Writes a signed 8-bit integer.
   *
   * @param value An integer from -128 to 127.
   * @param offset The index of the byte. The default is 0.
   * @returns The index after the byte that was written.
   * @throws RangeError if `value` is out of range, or if the byte is outside the buffer.
   */
  writeInt8(value: number, offset?: number): number;

  /**
   * Writes an unsigned 8-bit integer.
   *
   * @param value An integer from 0 to 255.
   * @param offset The index of the byte. The default is 0.
   * @returns The index after the byte that was written.
   * @throws RangeError if `value` is out of range, or if the byte is outside the buffer.
   */
  writeUInt8(value: number, offset?: number): number;

  /**
   * Writes an unsigned 8-bit integer. This is an alias of `writeUInt8`.
   *
   * @param value An integer from 0 to 255.
   * @param offset The index of the byte. The default is 0.
   * @returns The index after the byte that was written.
   * @throws RangeError if `value` is out of range, or if the byte is outside the buffer.
   */
  writeUint8(value: number, offset?: number): number;

  /**
   * Writes a signed 16-bit big-endian integer.
   *
   * @param value An integer from -32,768 to 32,767.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 2 bytes is outside the buffer.
   */
  writeInt16BE(value: number, offset?: number): number;

  /**
   * Writes a signed 16-bit little-endian integer.
   *
   * @param value An integer from -32,768 to 32,767.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 2 bytes is outside the buffer.
   */
  writeInt16LE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 16-bit big-endian integer.
   *
   * @param value An integer from 0 to 65,535.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 2 bytes is outside the buffer.
   */
  writeUInt16BE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 16-bit little-endian integer.
   *
   * @param value An integer from 0 to 65,535.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 2 bytes is outside the buffer.
   */
  writeUInt16LE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 16-bit big-endian integer. This is an alias of `writeUInt16BE`.
   *
   * @param value An integer from 0 to 65,535.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 2 bytes is outside the buffer.
   */
  writeUint16BE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 16-bit little-endian integer. This is an alias of `writeUInt16LE`.
   *
   * @param value An integer from 0 to 65,535.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 2 bytes is outside the buffer.
   */
  writeUint16LE(value: number, offset?: number): number;

  /**
   * Writes a signed 32-bit big-endian integer.
   *
   * @param value An integer from -2,147,483,648 to 2,147,483,647.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 4 bytes is outside the buffer.
   */
  writeInt32BE(value: number, offset?: number): number;

  /**
   * Writes a signed 32-bit little-endian integer.
   *
   * @param value An integer from -2,147,483,648 to 2,147,483,647.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 4 bytes is outside the buffer.
   */
  writeInt32LE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 32-bit big-endian integer.
   *
   * @param value An integer from 0 to 4,294,967,295.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 4 bytes is outside the buffer.
   */
  writeUInt32BE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 32-bit little-endian integer.
   *
   * @param value An integer from 0 to 4,294,967,295.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 4 bytes is outside the buffer.
   */
  writeUInt32LE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 32-bit big-endian integer. This is an alias of `writeUInt32BE`.
   *
   * @param value An integer from 0 to 4,294,967,295.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 4 bytes is outside the buffer.
   */
  writeUint32BE(value: number, offset?: number): number;

  /**
   * Writes an unsigned 32-bit little-endian integer. This is an alias of `writeUInt32LE`.
   *
   * @param value An integer from 0 to 4,294,967,295.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 4 bytes is outside the buffer.
   */
  writeUint32LE(value: number, offset?: number): number;

  /**
   * Writes a signed 64-bit big-endian integer.
   *
   * @param value An integer from `-(2n ** 63n)` to `2n ** 63n - 1n`.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 8 bytes is outside the buffer.
   */
  writeBigInt64BE(value: bigint, offset?: number): number;

  /**
   * Writes a signed 64-bit little-endian integer.
   *
   * @param value An integer from `-(2n ** 63n)` to `2n ** 63n - 1n`.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 8 bytes is outside the buffer.
   */
  writeBigInt64LE(value: bigint, offset?: number): number;

  /**
   * Writes an unsigned 64-bit big-endian integer.
   *
   * @param value An integer from `0n` to `2n ** 64n - 1n`.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 8 bytes is outside the buffer.
   */
  writeBigUInt64BE(value: bigint, offset?: number): number;

  /**
   * Writes an unsigned 64-bit little-endian integer.
   *
   * @param value An integer from `0n` to `2n ** 64n - 1n`.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 8 bytes is outside the buffer.
   */
  writeBigUInt64LE(value: bigint, offset?: number): number;

  /**
   * Writes an unsigned 64-bit big-endian integer. This is an alias of `writeBigUInt64BE`.
   *
   * @param value An integer from `0n` to `2n ** 64n - 1n`.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 8 bytes is outside the buffer.
   */
  writeBigUint64BE(value: bigint, offset?: number): number;

  /**
   * Writes an unsigned 64-bit little-endian integer. This is an alias of `writeBigUInt64LE`.
   *
   * @param value An integer from `0n` to `2n ** 64n - 1n`.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` is out of range, or if any of the 8 bytes is outside the buffer.
   */
  writeBigUint64LE(value: bigint, offset?: number): number;

  /**
   * Writes a signed big-endian integer of 1 to 6 bytes.
   *
   * @param value An integer that fits in `byteLength` bytes.
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` or `byteLength` is out of range, or if any of the bytes is
   *   outside the buffer.
   */
  writeIntBE(value: number, offset: number, byteLength: number): number;

  /**
   * Writes a signed little-endian integer of 1 to 6 bytes.
   *
   * @param value An integer that fits in `byteLength` bytes.
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` or `byteLength` is out of range, or if any of the bytes is
   *   outside the buffer.
   */
  writeIntLE(value: number, offset: number, byteLength: number): number;

  /**
   * Writes an unsigned big-endian integer of 1 to 6 bytes.
   *
   * @param value An integer that fits in `byteLength` bytes.
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` or `byteLength` is out of range, or if any of the bytes is
   *   outside the buffer.
   */
  writeUIntBE(value: number, offset: number, byteLength: number): number;

  /**
   * Writes an unsigned little-endian integer of 1 to 6 bytes.
   *
   * @param value An integer that fits in `byteLength` bytes.
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` or `byteLength` is out of range, or if any of the bytes is
   *   outside the buffer.
   */
  writeUIntLE(value: number, offset: number, byteLength: number): number;

  /**
   * Writes an unsigned big-endian integer of 1 to 6 bytes. This is an alias of `writeUIntBE`.
   *
   * @param value An integer that fits in `byteLength` bytes.
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` or `byteLength` is out of range, or if any of the bytes is
   *   outside the buffer.
   */
  writeUintBE(value: number, offset: number, byteLength: number): number;

  /**
   * Writes an unsigned little-endian integer of 1 to 6 bytes. This is an alias of `writeUIntLE`.
   *
   * @param value An integer that fits in `byteLength` bytes.
   * @param offset The index of the first byte.
   * @param byteLength The number of bytes, from 1 to 6.
   * @returns The index after the last byte that was written.
   * @throws RangeError if `value` or `byteLength` is out of range, or if any of the bytes is
   *   outside the buffer.
   */
  writeUintLE(value: number, offset: number, byteLength: number): number;

  /**
   * Writes a 32-bit big-endian floating-point number.
   *
   * @param value The number, which is rounded to 32-bit precision.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  writeFloatBE(value: number, offset?: number): number;

  /**
   * Writes a 32-bit little-endian floating-point number.
   *
   * @param value The number, which is rounded to 32-bit precision.
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if any of the 4 bytes is outside the buffer.
   */
  writeFloatLE(value: number, offset?: number): number;

  /**
   * Writes a 64-bit big-endian floating-point number.
   *
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  writeDoubleBE(value: number, offset?: number): number;

  /**
   * Writes a 64-bit little-endian floating-point number.
   *
   * @param offset The index of the first byte. The default is 0.
   * @returns The index after the last byte that was written.
   * @throws RangeError if any of the 8 bytes is outside the buffer.
   */
  writeDoubleLE(value: number, offset?: number): number;
}
