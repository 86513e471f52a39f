import { expect, test, vi } from "vitest";
import { LazyPromise } from "../index";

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
