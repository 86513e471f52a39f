import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { DuplicateFilter } from "../index";

useFakeClock();

test("matches a log of what passed, and keeps a/b + c apart from a + b/c", () => {
  const step = fc.tuple(
    fc.constantFrom("a", "a/b", "ab"),
    fc.array(fc.constantFrom("c", "b/c", "bc")),
    fc.nat(80),
  );
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      using filter = new DuplicateFilter(100);
      const log = [];
      for (const [client, messages, pause] of steps) {
        vi.advanceTimersByTime(pause);
        const now = performance.now();
        const expected = messages.filter(
          (message) =>
            !log.some(
              (seen) => seen.client === client && seen.message === message && now - seen.now < 100,
            ) && log.push({ client, message, now }),
        );
        expect(filter.filter(client, messages)).toEqual(expected);
      }
    }),
  );
});

test("frees expired entries without being called", () => {
  const filter = new DuplicateFilter(1000);
  filter.filter("client", ["a", "b"]);
  expect(filter.size).toBe(2);
  vi.advanceTimersByTime(1000);
  expect(filter.size).toBe(0);
});

test("refuses bad input", () => {
  expect(() => new DuplicateFilter(-1)).toThrow("windowMs is -1, less than 0");
  expect(() => new DuplicateFilter(1).filter("client", [{}])).toThrow(TypeError);
  expect(() => new DuplicateFilter(1).filter(7, ["a"])).toThrow(TypeError);
});

test("a window of 0 lets everything through, and remembers nothing", () => {
  const filter = new DuplicateFilter(0);
  expect([filter.filter("client", ["a", "a"]), filter.size]).toEqual([["a", "a"], 0]);
});

test("once disposed it holds nothing, and refuses to filter", () => {
  const filter = new DuplicateFilter(1000);
  filter.filter("client", ["a"]);
  expect(filter.disposed).toBe(false);
  filter.dispose();
  expect([filter.disposed, filter.size]).toEqual([true, 0]);
  expect(() => filter.filter("client", ["a"])).toThrow("Already disposed");
});
