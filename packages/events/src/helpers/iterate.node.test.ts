import { EventEmitter, on } from "node:events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { iterate } from "../index";

test("close ends the loop where Node's does", async () => {
  const name = fc.constantFrom("data", "data", "end", "close", "error");
  await fc.assert(
    fc.asyncProperty(fc.array(name), fc.uniqueArray(name), async (emitted, closing) => {
      const outcomeOf = async (listen) => {
        const emitter = new EventEmitter().on("error", () => {});
        const events = listen(emitter, "data", { close: [...closing, "last"] });
        [...emitted, "last"].forEach((each, index) => emitter.emit(each, { index }));
        const log = [];
        try {
          for await (const args of events) log.push(args);
        } catch (error) {
          log.push({ error });
        }
        return [log, emitter.eventNames()];
      };
      expect(await outcomeOf(iterate)).toEqual(await outcomeOf(on));
    }),
  );
});
