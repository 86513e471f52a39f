import { AsyncLocalStorage } from "node:async_hooks";
import { expect, test } from "vitest";
import { cancelMacrotask, scheduleMacrotask, scheduleMacrotaskSafe } from "../index";

test.each([scheduleMacrotask, scheduleMacrotaskSafe])(
  "%o runs each task in the async context that scheduled it",
  async (schedule) => {
    const storage = new AsyncLocalStorage();
    storage.run("A", () => cancelMacrotask(schedule(() => {})));
    const seen = ["B", "C"].map((name) =>
      storage.run(
        name,
        () => new Promise((resolve) => schedule(() => resolve(storage.getStore()))),
      ),
    );
    expect(await Promise.all(seen)).toEqual(["B", "C"]);
  },
);
