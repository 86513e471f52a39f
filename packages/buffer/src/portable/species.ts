import { adopt, BufferInstance } from "./instance";

const methods = {
  map(this: Uint8Array, ...args: Parameters<Uint8Array["map"]>): Uint8Array {
    return adopt(Uint8Array.prototype.map.apply(this, args));
  },

  filter(this: Uint8Array, ...args: Parameters<Uint8Array["filter"]>): Uint8Array {
    return adopt(Uint8Array.prototype.filter.apply(this, args));
  },
};

/** Hermes has no `Symbol.species`, so there the inherited methods would make plain Uint8Arrays. */
export function speciesMethods(): object {
  return new BufferInstance(0).map(Number) instanceof BufferInstance ? {} : methods;
}
