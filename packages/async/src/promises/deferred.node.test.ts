import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { Deferred } from "../index";

const thenable = { then: (_, reject) => reject("early") };

test.each([
  ["directly", (deferred) => deferred.reject("early")],
  ["through a rejected promise", (deferred) => deferred.resolve(Promise.reject("early"))],
  ["through a thenable", (deferred) => deferred.resolve(thenable)],
  [
    "through a function with a then",
    (deferred) => deferred.resolve(Object.assign(() => {}, thenable)),
  ],
])("a rejection %s is not unhandled, and reaches whoever awaits it later", async (_, reject) => {
  const onUnhandled = vi.fn();
  process.on("unhandledRejection", onUnhandled);
  onTestFinished(() => void process.off("unhandledRejection", onUnhandled));
  const deferred = new Deferred();
  reject(deferred);
  await nextTurn();
  expect(onUnhandled).not.toHaveBeenCalled();
  await expect(deferred.promise).rejects.toBe("early");
});
