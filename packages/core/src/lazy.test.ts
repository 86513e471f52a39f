import { expect, test, vi } from "vitest";
import { ofNosySubclass, proxies } from "#testing/proxies";
import { Lazy } from "./index";

test("calls the generator once, on the first read, even if it returns undefined", () => {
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

test("throws if the generator reads its own value", () => {
  const lazy = new Lazy(() => lazy.value);
  expect(() => lazy.value).toThrow("Cannot read a Lazy value from its own generator");
});

test.each(proxies)("works behind %s", (_, wrap) => {
  const lazy = wrap(ofNosySubclass(Lazy, () => 7));
  expect([lazy.evaluated, lazy.value, lazy.evaluated]).toEqual([false, 7, true]);
});
