import type { Writer } from "./encode";
import { type Format, writerFor } from "./formats";

/** A format as the library that defined it writes it: other binary types are left to native JSON. */
export function bytesOnlyWriter(format: Format): Writer {
  const { string, binary } = writerFor({ format });
  return { string, binary: (value, type) => type === "Uint8Array" && binary(value, type) };
}
