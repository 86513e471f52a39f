import type { IsoBufferConstructor, IsoBufferInstance } from "./iso-buffer-types";
import { PortableBuffer } from "../portable/buffer";

/**
 * Provides Node's Buffer on every runtime. On Node, `IsoBuffer` is `Buffer` itself. Elsewhere it is
 * a Uint8Array subclass with the same methods. Create a buffer with `IsoBuffer.from` or
 * `IsoBuffer.alloc`.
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
