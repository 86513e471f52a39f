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
  // @ts-expect-error A stream's progress has no total.
  void hashFile(stream, { onProgress: (progress: Progress) => progress });
  // @ts-expect-error A git id needs a size, which a stream does not have.
  void gitHashFile(stream);
});

test("Parameters<typeof hashFile> has the overload for bytes and Blobs", () => {
  expectTypeOf<Parameters<typeof hashFile>[0]>().toEqualTypeOf<HashInput>();
});
