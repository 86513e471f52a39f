import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { collect, cutAt, cuts, streamOf } from "#testing/chunks";
import { countingController } from "#testing/signal";
import { bytes, describeValue, encodingsOf, treeOf } from "../../testing/values";
import { parseJsonLines, readJsonLines, stringifyJsonLines } from "../index";

async function* inChunks(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
}

test("any line ending, encoding and chunk size gives the values back", async () => {
  const awkward = fc.constantFrom("\u0a00\u000a\u0a0a\u2028", "😀");
  const ending = fc.constantFrom("\n", "\r\n", "\r", "\n\n \t\r\n");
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
  const error = await lines.next().catch((thrown) => thrown);
  expect([error.message, error.line]).toEqual([
    expect.stringMatching(message),
    Number(/(\d)\$$/.exec(message.source)[1]),
  ]);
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
    "expected bytes, a Blob or a stream, got String",
  );
});

/** What both readers make of an input, with each bad line in its place among the values. */
async function transcripts(input, size, options) {
  const record = (log) => ({
    ...options,
    onError: (_, { line, text }) => log.push(`${line}: ${text}`),
  });
  const [streamed, errors] = [[], []];
  for await (const value of readJsonLines(inChunks(input, size), record(streamed)))
    streamed.push(value);
  const values = parseJsonLines(input, record(errors));
  expect([values, errors]).toEqual([
    streamed.filter((each) => typeof each !== "string"),
    streamed.filter((each) => typeof each === "string"),
  ]);
  return streamed;
}

test("onError hears of each bad line in turn, whatever the endings, encoding and chunks", async () => {
  const long = "9".repeat(30);
  const line = fc.constantFrom("1", '{"é":2}', " ", '{"cut":', "oops", long);
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 8 }),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 50 }),
      async (rest, ending, size) => {
        const lines = ["0", ...rest];
        const expected = lines.flatMap((text, index) => {
          if (text === " ") return [];
          return /^\d$|}$/.test(text) ? [JSON.parse(text)] : [`${index + 1}: ${text.slice(0, 9)}`];
        });
        for (const input of [lines.join(ending), ...encodingsOf(lines.join(ending)).slice(0, 3)]) {
          const seen = [];
          const onError = (_, { line, text }) => seen.push(`${line}: ${text.slice(0, 9)}`);
          const options = { maxLineLength: 20, onError };
          for await (const value of readJsonLines(inChunks(input, size), options)) seen.push(value);
          expect(seen).toEqual(expected);
        }
      },
    ),
  );
});

test.each([1, 100])(
  "a write cut short within a character spoils only its line (chunks of %d)",
  async (size) => {
    const bytes = Uint8Array.of(
      ...new TextEncoder().encode('1\n"'),
      0xc3,
      0x0d,
      0x0a,
      0x32,
      0x0a,
      0x7b,
    );
    expect(await transcripts(bytes, size)).toEqual([1, '2: "\ufffd', 2, "4: {"]);
  },
);

test.each([1, 100])("a CR within a value is space, as JSON has it (chunks of %d)", async (size) => {
  const text = '{"a":\r1\r}\r\n[\r{"b":2}\r]\n3\r4';
  expect(await transcripts(text, size)).toEqual([{ a: 1 }, [{ b: 2 }], 3, 4]);
});

test.each(["1\n", "1\r", new TextEncoder().encode("1\n")])(
  "%j is yielded before more comes",
  async (first) => {
    const stalled = new ReadableStream({ start: (stream) => stream.enqueue(first) });
    expect((await readJsonLines(stalled).next()).value).toBe(1);
  },
);

test.each([
  [JSON.stringify([{ a: 1 }, { a: 2 }], null, 2), "one JSON array over many lines"],
  ['[{"a":1},\n{"a":2}\n]', "one JSON array over many lines"],
  [JSON.stringify({ a: [1] }, null, 2), "one JSON object over many lines"],
  [Uint8Array.of(0x1f, 0x8b, 8, 0, 0x0a), "compressed with gzip"],
  ["\x1f\ufffd\b\0", "compressed with gzip"],
])("%j is no JSON Lines, and onError does not hide that", async (input, message) => {
  const options = { onError() {} };
  expect(() => parseJsonLines(input, options)).toThrow(message);
  await expect(collect(readJsonLines(new Blob([input]), options))).rejects.toThrow(message);
});

test("a first line that may start an array gets a hint", () => {
  expect(() => parseJsonLines("[1,\n2]")).toThrow("if this is one JSON array over many lines");
});

test("strings and bytes in any mix give what either gives alone", async () => {
  const line = fc.constantFrom("1", '{"é":"😀"}', "", '{"cut":', "9".repeat(30), "\0\0[2]");
  const seenIn = async (chunks) => {
    const seen = [];
    const options = { maxLineLength: 20, onError: (_, { line }) => seen.push(`line ${line}`) };
    for await (const value of readJsonLines(streamOf(chunks), options)) seen.push(value);
    return seen;
  };
  const isText = fc.infiniteStream(fc.boolean());
  await fc.assert(
    fc.asyncProperty(
      fc.array(line),
      fc.constantFrom("\n", "\r\n"),
      cuts,
      isText,
      async (lines, ending, sizes, kinds) => {
        const text = ["10", ...lines].join(ending);
        const chunks = cutAt([...text], sizes)
          .map((characters) => characters.join(""))
          .map((chunk) => (kinds.next().value ? chunk : new TextEncoder().encode(chunk)));
        expect(await seenIn(chunks)).toEqual(await seenIn([text]));
      },
    ),
  );
});

test.each([3, 4096, 70_001])(
  "a run of %d NULs is reported once, and loses no record",
  async (count) => {
    const nuls = "\0".repeat(count);
    for (const [text, expected] of [
      [`${nuls}{"a":1}\n[2]\n`, ["1: \0", { a: 1 }, [2]]],
      [`[1]\r\n${nuls}[2]\nbad`, [[1], "2: \0", [2], "3: bad"]],
      [`[1]${nuls}[2]\r${nuls}`, [[1], "1: \0", [2], "2: \0"]],
      [`{}\n{"cut${nuls}[2]${nuls}\n[3]`, [{}, '2: {"cut', "2: \0", [2], "2: \0", [3]]],
    ]) {
      for (const input of [text, ...encodingsOf(text).filter(([first]) => first < 0x80)]) {
        for (const size of [count < 10 ? 1 : 999, Infinity]) {
          expect(await transcripts(input, size, { maxLineLength: 20 })).toEqual(expected);
        }
      }
    }
    expect(() => parseJsonLines(`${nuls}1`)).toThrow("a run of NUL characters as JSON, on line 1");
  },
);

test("UTF-32 is still refused, in either byte order", () => {
  for (const bytes of [
    [0, 0, 0, 0x31, 0, 0, 0, 0x0a],
    [0x31, 0, 0, 0],
    [0xff, 0xfe, 0, 0],
  ]) {
    expect(() => parseJsonLines(Uint8Array.from(bytes), { onError() {} })).toThrow("UTF-32");
  }
});

test("a line in thousands of chunks is read whole, and input that is no text is refused", async () => {
  const text = "é".repeat(2500);
  expect(await collect(readJsonLines(inChunks(`"${text}"`, 1)))).toEqual([text]);
  expect(() => parseJsonLines(1)).toThrow("Cannot use Number as JSON");
});

test("input that ends within a character spoils only its last line", async () => {
  const input = Uint8Array.of(0x31, 0x0a, 0x32, 0xc3);
  expect(await transcripts(input, 1)).toEqual([1, "2: 2\ufffd"]);
});
