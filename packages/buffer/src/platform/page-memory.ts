// In a Firefox extension's content script, web APIs belong to the page. So does the memory that they
// give, and any view of it, which the script sees through a wrapper. Such a view is no instance of the
// class that it was made with, its `subarray`, `slice` and `set` throw, and each of its bytes takes half
// a microsecond to read.

import type { Bytes } from "../bytes/bytes";

/** A view that this realm has just made, or a copy if it has turned out to be the page's. */
export function ownBytes<View extends Uint8Array>(view: View): View | Bytes {
  return (view as unknown) instanceof Uint8Array ? view : new Uint8Array(view);
}

/** `target.set`, for a source that is known to fit, and a target that may be the page's. */
export function copyInto(target: Uint8Array, source: Uint8Array, offset: number): void {
  try {
    Uint8Array.prototype.set.call(target, source, offset);
  } catch {
    const copy = new Uint8Array(source);
    for (let index = 0; index < copy.length; index++) target[offset + index] = copy[index];
  }
}
