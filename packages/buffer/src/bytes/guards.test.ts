import { expect, test } from "vitest";
import { fromOtherRealm } from "#testing/realm";
import { isArrayBuffer, isBuffer, IsoBuffer, isTypedArray, isUint8Array } from "../index";

const guards = [isArrayBuffer, isUint8Array, isTypedArray, isBuffer];
const passedBy = (value) => guards.filter((guard) => guard(value));

test.each([
  ["new ArrayBuffer(1)", [isArrayBuffer]],
  ["new SharedArrayBuffer(1)", []],
  ["new Uint8Array(1)", [isUint8Array, isTypedArray]],
  ["new Uint8ClampedArray(1)", [isTypedArray]],
  ["new BigInt64Array(1)", [isTypedArray]],
  ["new DataView(new ArrayBuffer(1))", []],
  ["({ byteLength: 1, slice() {}, [Symbol.toStringTag]: 'ArrayBuffer' })", []],
  ["({ length: 1, readUInt8() {}, [Symbol.toStringTag]: 'Uint8Array' })", []],
  ["Object.create(ArrayBuffer.prototype)", []],
  ["Object.create(Uint8Array.prototype)", []],
  ["null", []],
  ["undefined", []],
  ["'text'", []],
])("%s, from this realm and another", async (expression, expected) => {
  expect(passedBy((0, eval)(expression))).toEqual(expected);
  expect(passedBy(await fromOtherRealm(expression))).toEqual(expected);
});

test("a buffer passes every guard except isArrayBuffer", () => {
  for (const type of [IsoBuffer, globalThis.Buffer ?? IsoBuffer]) {
    expect(passedBy(type.alloc(1))).toEqual([isUint8Array, isTypedArray, isBuffer]);
  }
});
