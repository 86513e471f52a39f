/* eslint-disable @typescript-eslint/no-explicit-any -- The published signatures have it. */
import * as buffer from "@isobase/buffer";

declare class PublishedBuffer extends Uint8Array {
  static from(value: any, encodingOrOffset?: any, length?: any): PublishedBuffer;
  static isBuffer(value: any): value is PublishedBuffer;
  toString(encoding?: string): string;
}

/** Node's Buffer on every runtime, with the type that Fluid published. */
export const IsoBuffer = buffer.IsoBuffer as unknown as typeof PublishedBuffer;
export type IsoBuffer = PublishedBuffer;
/** The same class as {@link IsoBuffer}. */
export const Buffer = IsoBuffer;
export type Buffer = PublishedBuffer;

// The published functions take any string as an encoding, and leave the check to run time.

/** The bytes of `input` in a new ArrayBuffer. */
export const stringToBuffer = buffer.stringToBuffer as (
  input: string,
  encoding: string,
) => ArrayBuffer;
/** The text of a whole buffer, or of a view's own bytes. */
export const bufferToString = buffer.bufferToString as (
  blob: ArrayBufferLike | ArrayBufferView,
  encoding: string,
) => string;
/** The text of a Uint8Array's own bytes. */
export const Uint8ArrayToString = buffer.Uint8ArrayToString as (
  bytes: Uint8Array,
  encoding?: string,
) => string;
/** Reads the bytes that `input` stands for in `encoding` as UTF-8. */
export const toUtf8 = buffer.toUtf8 as (input: string, encoding: string) => string;
