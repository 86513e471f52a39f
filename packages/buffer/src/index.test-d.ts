import { readFileSync } from "node:fs";
import { expectTypeOf, test } from "vitest";
import { fromBase64, isArrayBuffer, isBuffer, IsoBuffer, isUint8Array } from "./index";

test("returned bytes can be passed to Blob and fetch without a cast", () => {
  expectTypeOf(fromBase64("")).toExtend<BlobPart & BodyInit>();
  expectTypeOf(IsoBuffer.from("").subarray(1)).toExtend<BlobPart & BodyInit>();
});

test("IsoBuffer and Node's Buffer are assignable to each other", () => {
  const buffer: Buffer = IsoBuffer.alloc(1);
  const back: IsoBuffer[] = [Buffer.from("a"), readFileSync("a")];
  expectTypeOf(back).toBeArray();
  expectTypeOf(IsoBuffer.from(buffer)).toEqualTypeOf<IsoBuffer>();
});

test("guards narrow", () => {
  expectTypeOf(isArrayBuffer).guards.toEqualTypeOf<ArrayBuffer>();
  expectTypeOf(isUint8Array).guards.toEqualTypeOf<Uint8Array>();
  expectTypeOf(isBuffer).guards.toEqualTypeOf<IsoBuffer>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error Only `alloc` accepts a size.
  IsoBuffer.from(50);
  // @ts-expect-error There is no such encoding.
  IsoBuffer.from("", "utf7");
});
