import { afterEach, describe, expect, inject, test, vi } from "vitest";
import { withReusedMemory } from "./reused-memory";

const parts = Array(33).fill(new Blob([new Uint8Array(2 ** 20)]));

describe.runIf(inject("platform") === "portable")("a large Blob", () => {
  afterEach(() => void vi.restoreAllMocks());

  test("is read into the previous chunk's memory, and its reader can be cancelled", async () => {
    const cancel = vi.spyOn(ReadableStreamBYOBReader.prototype, "cancel");
    const stream = vi.spyOn(Blob.prototype, "stream");
    const reader = withReusedMemory(new Blob(parts)).stream().getReader();
    const { value: first } = await reader.read();
    await reader.read();
    await reader.cancel();
    reader.releaseLock();
    expect(first.buffer.byteLength).toBe(0);
    expect(cancel).toHaveBeenCalledOnce();
    expect(stream.mock.results.at(-1).value.locked).toBe(false);
  });

  test("is left as it is if it has a stream of its own", () => {
    const blob = Object.assign(new Blob(parts), { stream: () => new ReadableStream() });
    expect(withReusedMemory(blob)).toBe(blob);
  });

  test("is left as it is where a Blob's stream has no BYOB reader, as in older Safari", () => {
    vi.spyOn(Blob.prototype, "stream").mockImplementation(() => new ReadableStream());
    const blob = new Blob(parts);
    expect(withReusedMemory(blob)).toBe(blob);
  });
});
