import { expect, test, vi } from "vitest";
import { Lazy } from "./index";

test("runs once, on first read, also for undefined", () => {
  const generator = vi.fn();
  const lazy = new Lazy(generator);
  expect(lazy.evaluated).toBe(false);
  expect([lazy.value, lazy.value, lazy.evaluated]).toEqual([undefined, undefined, true]);
  expect(generator).toHaveBeenCalledOnce();
});

test("tries again after a throw", () => {
  let text = "{";
  const lazy = new Lazy(() => JSON.parse(text));
  expect(() => lazy.value).toThrow(SyntaxError);
  expect(lazy.evaluated).toBe(false);
  text = "7";
  expect(lazy.value).toBe(7);
});

test("refuses a generator that reads its own value", () => {
  const lazy = new Lazy(() => lazy.value);
  expect(() => lazy.value).toThrow("Cannot read a Lazy value from its own generator");
});
