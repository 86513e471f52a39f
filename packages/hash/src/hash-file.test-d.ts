import { expectTypeOf, test } from "vitest";
import { gitHashFile, hashFile, type HashInput, type Progress } from "./index";

declare const blob: Blob;
declare const stream: ReadableStream<Uint8Array>;
declare const anything: any;

test("progress has a total for bytes and Blobs, and may have none for a stream", () => {
  void hashFile(blob, {
    onProgress: (progress) => expectTypeOf(progress).toEqualTypeOf<Progress>(),
  });
  void hashFile(anything, "SHA-1", "hex", { onProgress: ({ total }) => total.toFixed() });
  void hashFile(stream, {
    onProgress: ({ total }) => expectTypeOf(total).toEqualTypeOf<number | undefined>(),
  });
  void hashFile(process.stdin, "SHA-256", "hex", { onProgress: ({ loaded }) => loaded.toFixed() });
  // @ts-expect-error It would be given no total.
  void hashFile(stream, { onProgress: (progress: Progress) => progress });
  // @ts-expect-error It needs a size.
  void gitHashFile(stream);
});

test("a wrapper that is typed by hashFile's parameters takes what it took", () => {
  expectTypeOf<Parameters<typeof hashFile>[0]>().toEqualTypeOf<HashInput>();
});
