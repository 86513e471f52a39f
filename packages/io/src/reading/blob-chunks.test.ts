import { expect, test, vi } from "vitest";
import { streamOf } from "#testing/chunks";
import { chunksOfBlob } from "./blob-chunks";
import { MAX_PIECE_BYTES } from "./pieces";

test("an abort before the first chunk keeps the Blob from being opened", async () => {
  const stream = vi.fn(() => streamOf([Uint8Array.of(1)]));
  const chunks = chunksOfBlob("read", { size: 1, stream }, AbortSignal.abort("stop"));
  await expect(chunks.next()).rejects.toBe("stop");
  expect(stream).not.toHaveBeenCalled();
});

test("an abort is noticed between the pieces of one large part", async () => {
  const bytes = new Uint8Array(3 * MAX_PIECE_BYTES);
  const controller = new AbortController();
  const blob = { size: bytes.length, stream: () => streamOf([bytes]) };
  const chunks = chunksOfBlob("read", blob, controller.signal);
  expect((await chunks.next()).value.length).toBe(MAX_PIECE_BYTES);
  controller.abort("stop");
  await expect(chunks.next()).rejects.toBe("stop");
});
