import { checkBytes } from "../validation/checks";
import { compareBytes, equalBytes } from "../plain/compare";
import { viewOf } from "./instance";
import { checkInteger } from "./ranges";

export const compareMethods = {
  equals(this: Uint8Array, other: Uint8Array): boolean {
    return equalBytes(this, other);
  },

  compare(this: Uint8Array, target: Uint8Array, ...bounds: unknown[]): number {
    if (bounds.length === 0) return compareBytes(this, target);
    checkBytes("compare", target);
    const targetRange = checkRange("target", target, bounds[0], bounds[1]);
    return compareBytes(checkRange("source", this, bounds[2], bounds[3]), targetRange);
  },
};

function checkRange(
  name: string,
  bytes: Uint8Array,
  start: unknown = 0,
  end: unknown = bytes.length,
): Uint8Array {
  const from = checkInteger(`${name}Start`, start);
  const to = checkInteger(`${name}End`, end, bytes.length);
  return viewOf(bytes, Math.min(from, to), to);
}
