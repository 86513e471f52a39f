import { writerFor } from "../formats/conventions";
import type { Format } from "../formats/formats";
import type { Writer } from "../walk/encode";

/**
 * Returns a Writer that behaves like the library that defined `format`. It encodes only
 * Uint8Arrays, leaves other binary types to native JSON, and does not throw for objects that look
 * like encoded bytes.
 */
export function bytesOnlyWriter(format: Format): Writer {
  const writer = writerFor({ format });
  return {
    ...writer,
    binary: (value, type, tally) =>
      type === "Uint8Array" ? writer.binary(value, type, tally) : undefined,
    object: undefined,
  };
}
