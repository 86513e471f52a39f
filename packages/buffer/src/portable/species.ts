import { adopt, BufferInstance } from "./instance";

const methods = {
  map(this: Uint8Array, ...args: Parameters<Uint8Array["map"]>): Uint8Array {
    return adopt(Uint8Array.prototype.map.apply(this, args));
  },

  filter(this: Uint8Array, ...args: Parameters<Uint8Array["filter"]>): Uint8Array {
    return adopt(Uint8Array.prototype.filter.apply(this, args));
  },
};

/**
 * Returns replacements for `map` and `filter` if the inherited methods return plain Uint8Arrays
 * instead of buffers. That happens on Hermes (tested with 0.12), which has no `Symbol.species`. See
 * https://github.com/facebook/hermes/issues/1495
 */
export function speciesMethods(): object {
  return new BufferInstance(0).map(Number) instanceof BufferInstance ? {} : methods;
}
