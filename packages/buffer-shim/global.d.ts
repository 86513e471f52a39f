// @types/node declares these same names. In a project that has @types/node, this file adds nothing.

import type { Buffer as Shim } from "./index.js";

type UnlessOnNode<Type> = typeof globalThis extends { process: { versions: { node: string } } }
  ? object
  : Type;

declare global {
  interface Buffer extends UnlessOnNode<Shim> {}
  interface BufferConstructor extends UnlessOnNode<typeof Shim> {}
  var Buffer: BufferConstructor;
}
