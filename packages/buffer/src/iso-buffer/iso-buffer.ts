import type { IsoBufferConstructor, IsoBufferInstance } from "./iso-buffer-types";
import { PortableBuffer } from "../portable/buffer";

/**
 * Node's Buffer on every runtime: Buffer itself on Node, and a Uint8Array subclass elsewhere.
 *
 * @example
 * ```ts
 * import { IsoBuffer } from "@isobase/buffer";
 *
 * IsoBuffer.from("héllo").toString("base64"); // => "aMOpbGxv"
 * ```
 */
export const IsoBuffer = PortableBuffer as unknown as IsoBufferConstructor;

/** A Uint8Array with the methods of Node's Buffer. */
export type IsoBuffer = IsoBufferInstance;
