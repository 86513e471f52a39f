import type { IsoBufferConstructor, IsoBufferInstance } from "./iso-buffer-types";
import { PortableBuffer } from "./portable/buffer";

/** Node's Buffer on every runtime: Buffer itself on Node, and a Uint8Array subclass elsewhere. */
export const IsoBuffer = PortableBuffer as unknown as IsoBufferConstructor;
export type IsoBuffer = IsoBufferInstance;
