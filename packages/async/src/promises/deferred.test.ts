import { expect, test } from "vitest";
import { Deferred } from "../index";

test("the first outcome of a Deferred stands", async () => {
  const [resolved, rejected] = [new Deferred(), new Deferred()];
  expect(resolved.isCompleted).toBe(false);
  resolved.resolve(1);
  resolved.reject("late");
  rejected.reject("no");
  expect([resolved.isCompleted, rejected.isCompleted, await resolved.promise]).toEqual([
    true,
    true,
    1,
  ]);
  await expect(rejected.promise).rejects.toBe("no");
});

test.each([null, undefined, 0, "text", {}])("it resolves to %j", async (value) => {
  const deferred = new Deferred();
  deferred.resolve(value);
  expect(await deferred.promise).toBe(value);
});
