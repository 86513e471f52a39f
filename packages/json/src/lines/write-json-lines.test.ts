import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { streamOf } from "#testing/chunks";
import { bytes, treeOf } from "../../testing/values";
import { countingController } from "#testing/signal";
import { stringifyJsonLines, writeJsonLines } from "../index";

const sources = {
  *sync(values) {
    yield* values;
  },
  async *async(values) {
    yield* values;
  },
};

function* counting(onEnd) {
  try {
    for (let count = 0; ; count++) yield count;
  } finally {
    onEnd();
  }
}

test.each([...Object.values(sources), streamOf])(
  "from %o it is stringifyJsonLines in UTF-8",
  async (from) => {
    await fc.assert(
      fc.asyncProperty(fc.array(treeOf([bytes, fc.constant("\ud800")])), async (values) => {
        expect(await new Response(writeJsonLines(from(values))).text()).toBe(
          stringifyJsonLines(values),
        );
      }),
      { numRuns: 30 },
    );
  },
);

test.each(Object.values(sources))(
  "%o: the lines before a bad value come, and then its error",
  async (from) => {
    const reader = writeJsonLines(from([1, { a: 1n }])).getReader();
    expect((await reader.read()).value).toEqual(Uint8Array.of(0x31, 0x0a));
    await expect(reader.read()).rejects.toThrow("at $.a, on line 2");
  },
);

test.each(Object.values(sources))(
  "%o: a cancel and an abort each end an endless source",
  async (from) => {
    for (const how of ["cancel", "abort"]) {
      const [controller, onEnd] = [countingController(), vi.fn()];
      const reader = writeJsonLines(from(counting(onEnd)), controller).getReader();
      await reader.read();
      if (how === "cancel") await reader.cancel();
      controller.abort("stop");
      expect(await reader.closed.catch(String)).toBe(how === "cancel" ? undefined : "stop");
      await vi.waitUntil(() => onEnd.mock.calls.length === 1, { timeout: 30_000 });
      expect(controller.listeners.size).toBe(0);
    }
  },
);

test("refuses what is not iterable", () => {
  expect(() => writeJsonLines({})).toThrow("expected an iterable of values, got Object");
});

test("output of many batches has each row once, in order", async () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({ id, text: "x".repeat(100) }));
  const chunks = [];
  for (const reader = writeJsonLines(rows).getReader(); ;) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
  }
  expect(chunks.length).toBeGreaterThan(3);
  expect(await new Blob(chunks).text()).toBe(
    rows.map((row) => `${JSON.stringify(row)}\n`).join(""),
  );
});
