import fc from "fast-check";
import { expect, test } from "vitest";
import { streamOf } from "#testing/chunks";
import { readJsonLines } from "../index";

async function* model() {
  for (let value = 0; value < 7; value++) yield value;
  throw new SyntaxError();
}

test("answers as an async generator would, however the calls of next overlap", async () => {
  const call = fc.tuple(
    fc.oneof({ weight: 12, arbitrary: fc.constant("next") }, fc.constantFrom("return", "throw")),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(call, { maxLength: 14, size: "max" }), async (calls) => {
      const transcript = async (iterator) => {
        const answers = [];
        for (const [method, waits] of calls) {
          // A generator would make these two wait for the calls before them.
          if (method !== "next") await Promise.all(answers);
          answers.push(iterator[method](new RangeError()).catch(({ name }) => name));
          if (waits) await answers.at(-1);
        }
        return Promise.all(answers);
      };
      const chunks = ["0\n1\n2\n", "3\n4\n5", "\n6\n{\n8\n"];
      expect(await transcript(readJsonLines(streamOf(chunks)))).toEqual(await transcript(model()));
    }),
  );
});

test("await using closes the source", async () => {
  const source = new ReadableStream({ start: (stream) => stream.enqueue("1\n") });
  {
    await using lines = readJsonLines(source);
    await lines.next();
  }
  expect((await source.getReader().read()).done).toBe(true);
});
