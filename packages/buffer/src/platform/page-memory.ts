// Workarounds for the content scripts of Firefox extensions, with manifest version 2 or 3.
//
// In a content script, web APIs such as TextEncoder belong to the page. The ArrayBuffers that they
// return, and all views of those, belong to the page too, and the script sees them through a
// security wrapper. Such a view fails `instanceof Uint8Array`, its `subarray`, `slice` and `set`
// methods throw, and reading one byte takes half a microsecond.
//
// tooling/runtimes/test/extension.test.ts shows this in Firefox ESR 153.

import type { Bytes } from "../bytes/bytes";

/** Returns a newly created view unchanged, or a copy of it if its memory belongs to the page. */
export function ownBytes<View extends Uint8Array>(view: View): View | Bytes {
  return (view as unknown) instanceof Uint8Array ? view : new Uint8Array(view);
}

/**
 * Does `target.set(source, offset)`, even if `target` belongs to the page. The caller must check
 * that `source` fits, because any error from `set` is taken to come from the security wrapper.
 */
export function copyInto(target: Uint8Array, source: Uint8Array, offset: number): void {
  try {
    Uint8Array.prototype.set.call(target, source, offset);
  } catch {
    const copy = new Uint8Array(source);
    for (let index = 0; index < copy.length; index++) target[offset + index] = copy[index];
  }
}
