import fc from "fast-check";
import { expect, test } from "vitest";
import { withShortcut } from "./with-shortcut";

/** The numbers from 0, in batches of three, with a failure at 7. */
function counting(log) {
  let [next, end] = [0, 0];
  const takeReady = () => (next === end ? "none" : next++ === 7 ? JSON.parse("{") : next - 1);
  async function* all() {
    try {
      for (;;) {
        end += await 3;
        for (let value = takeReady(); value !== "none"; value = takeReady()) yield value;
      }
    } finally {
      log.push("closed");
    }
  }
  return [all(), takeReady];
}

test("answers as the generator alone would, whichever calls overlap", async () => {
  const call = fc.tuple(
    fc.oneof({ weight: 12, arbitrary: fc.constant("next") }, fc.constantFrom("return", "throw")),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(call, { maxLength: 14, size: "max" }), async (calls) => {
      const transcript = async (wrap) => {
        const [log, answers] = [[], []];
        const iterator = wrap(...counting(log));
        for (const [method, waits] of calls) {
          answers.push(iterator[method]().catch(String));
          if (waits) await answers.at(-1);
        }
        return [await Promise.all(answers), log];
      };
      expect(
        await transcript((generator, takeReady) => withShortcut(generator, takeReady, "none")),
      ).toEqual(await transcript((generator) => generator));
    }),
  );
});
