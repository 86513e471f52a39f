import { writerFor } from "../formats/conventions";
import type { Format } from "../formats/formats";
import type { Writer } from "../walk/encode";

/** A format as the library that defined it writes it: other binary types are left to native JSON. */
export function bytesOnlyWriter(format: Format): Writer {
  const writer = writerFor({ format });
  return {
    ...writer,
    binary: (value, type) => (type === "Uint8Array" ? writer.binary(value, type) : undefined),
    object: undefined,
  };
}
