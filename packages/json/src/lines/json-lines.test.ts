import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { bytes, describeValue, encodingsOf, treeOf } from "#testing/json-values";
import { parseJsonLines, readJsonLines, stringifyJsonLines } from "../index";

async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

async function* inChunks(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
}

test("any line ending, encoding and chunk size gives the values back", async () => {
  const awkward = fc.constantFrom("\u0a00\u000a\u0a0a\u2028", "😀");
  const ending = fc.constantFrom("\n", "\r\n", "\n\n \t\r\n");
  await fc.assert(
    fc.asyncProperty(
      fc.array(treeOf([bytes, awkward]), { maxLength: 4 }),
      ending,
      fc.boolean(),
      fc.integer({ min: 1, max: 40 }),
      async (values, newline, isCut, size) => {
        const full = stringifyJsonLines(values).replaceAll("\n", newline);
        const text = isCut ? full.trimEnd() : full;
        for (const input of [text, `\ufeff${text}`, ...encodingsOf(text)]) {
          expect(describeValue(parseJsonLines(input))).toEqual(describeValue(values));
          expect(describeValue(await collect(readJsonLines(inChunks(input, size))))).toEqual(
            describeValue(values),
          );
        }
      },
    ),
    { numRuns: 60 },
  );
});

test("reads a Blob and a web stream, of many chunks", async () => {
  const values = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  const blob = new Blob([stringifyJsonLines(values)]);
  expect(await collect(readJsonLines(blob))).toEqual(values);
  expect(await collect(readJsonLines(blob.stream()))).toEqual(values);
});

test.each([
  ['1\n\n{"a":\n', /, on line 3$/],
  ['1\r\n":base64:*"', /"\*" at index 0.*, on line 2$/],
  [Uint8Array.of(0x31, 0x0a, 0x22, 0xe9, 0x22, 0x0a), /UTF-8 or UTF-16, on line 2$/],
  [`1\n${" ".repeat(21)}2\n`, /longer than 20 \(maxLineLength\), on line 2$/],
])("%j: the error has its line, and comes after the lines before it", async (input, message) => {
  expect(() => parseJsonLines(input, { maxLineLength: 20 })).toThrow(message);
  const lines = readJsonLines(new Blob([input]), { maxLineLength: 20 });
  expect((await lines.next()).value).toBe(1);
  await expect(lines.next()).rejects.toThrow(message);
});

test("writing names the line too, and keeps a line for undefined", () => {
  expect(stringifyJsonLines([undefined, { a: 1 }], { space: 2 })).toBe('null\n{"a":1}\n');
  expect(() => stringifyJsonLines([1, { a: 1n }])).toThrow("at $.a, on line 2");
});

test("an endless line is refused, and the stream cancelled", async () => {
  const cancel = vi.fn();
  const endless = new ReadableStream({
    pull: (stream) => stream.enqueue(new Uint8Array(100).fill(0x31)),
    cancel,
  });
  await expect(collect(readJsonLines(endless, { maxLineLength: 1000 }))).rejects.toThrow(
    RangeError,
  );
  expect([cancel.mock.calls.length, endless.locked]).toEqual([1, false]);
});

test("an abort ends a read that is waiting", async () => {
  const controller = countingController();
  const cancel = vi.fn();
  const waiting = readJsonLines(new ReadableStream({ cancel }), controller).next();
  controller.abort("stop");
  await expect(waiting).rejects.toBe("stop");
  expect([cancel.mock.calls.length, controller.listeners.size]).toEqual([1, 0]);
});

test("refuses what is no stream", async () => {
  await expect(readJsonLines("1\n").next()).rejects.toThrow(
    "expected a stream or a Blob, got String",
  );
});
