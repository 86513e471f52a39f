import { expect, test, vi } from "vitest";
import { Deferred, LazyPromise } from "./index";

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

test("a LazyPromise starts when awaited, once, also if it throws", async () => {
  const execute = vi.fn(() => JSON.parse("{"));
  const lazy = new LazyPromise(execute);
  expect(String(lazy)).toBe("[object Promise]");
  expect(execute).not.toHaveBeenCalled();
  expect(await lazy.catch(({ name }) => name)).toBe("SyntaxError");
  await expect(lazy.finally(() => {})).rejects.toThrow(SyntaxError);
  expect(execute).toHaveBeenCalledOnce();
  expect(await new LazyPromise(async () => 7)).toBe(7);
});
