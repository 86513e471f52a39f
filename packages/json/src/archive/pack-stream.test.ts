import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { collect } from "#testing/chunks";
import { bytes, treeOf } from "../../testing/values";
import { countingController } from "#testing/signal";
import { pack, packStream, unpack } from "../index";

const toBlob = async (stream) => new Blob(await collect(stream));
const hi = new Blob(["hi"]);

test("writes the same bytes as pack, and reports all of them as progress", async () => {
  const blobs = bytes.map((content) => new File([content], "a", { type: "a/b", lastModified: 1 }));
  await fc.assert(
    fc.asyncProperty(treeOf([bytes, blobs], { rich: true }), async (value) => {
      const onProgress = vi.fn();
      const [streamed, packed] = [await toBlob(packStream(value, { onProgress })), pack(value)];
      expect(new Uint8Array(await streamed.arrayBuffer()).join()).toBe(
        new Uint8Array(await packed.arrayBuffer()).join(),
      );
      expect(onProgress).toHaveBeenLastCalledWith({ loaded: packed.size, total: packed.size });
    }),
    { numRuns: 40 },
  );
});

class Elsewhere extends Blob {
  size = 2;
  stream = () => hi.stream();
}

test.each([
  ["only a stream", { size: 2, stream: () => hi.stream() }],
  ["only an arrayBuffer", { size: 2, arrayBuffer: () => hi.arrayBuffer() }],
  ["its content outside its base class", new Elsewhere([])],
])("takes a Blob with %s, which pack refuses", async (_, blob) => {
  const { opened } = await unpack(await toBlob(packStream({ opened: blob })));
  expect(await opened.text()).toBe("hi");
  expect(() => pack({ blob })).toThrow(/use packStream.*, at \$\.blob$/);
});

test.each([1, 3])("fails if a Blob of two bytes has the size %d", async (size) => {
  const failure = await toBlob(
    packStream({ size, name: "a.txt", stream: () => hi.stream() }),
  ).catch((error) => error);
  expect(failure).toBeInstanceOf(RangeError);
  expect(failure.message).toContain(`Cannot pack a.txt: its size is ${size}, but it gives`);
});

test.each(["cancel", "abort"])(
  "reads a Blob only as the stream is read, and %s closes the Blob's stream",
  async (how) => {
    const controller = countingController();
    const source = { pull: vi.fn((stream) => stream.enqueue(new Uint8Array(7))), cancel: vi.fn() };
    const huge = { size: 2 ** 40, stream: () => new ReadableStream(source, { highWaterMark: 0 }) };
    const reader = packStream(huge, controller).getReader();
    while ((await reader.read()).value.length !== 7);
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect(source.pull).toHaveBeenCalledOnce();

    if (how === "cancel") await reader.cancel();
    controller.abort("stop");
    expect(await reader.closed.catch(String)).toBe(how === "cancel" ? undefined : "stop");
    await vi.waitUntil(() => source.cancel.mock.calls.length === 1, { timeout: 30_000 });
    expect(controller.listeners.size).toBe(0);
  },
);

test("a byte array that is transferred away during the packing is an error", async () => {
  const content = new Uint8Array(1000);
  const stream = packStream({ content });
  structuredClone(content, { transfer: [content.buffer] });
  await expect(collect(stream)).rejects.toThrow("a byte array changed its size");
});
