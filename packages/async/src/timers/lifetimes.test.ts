import { expect, test, vi } from "vitest";
import { Lifetimes } from "./lifetimes";

test("the cleanup timer is not set again on fake timers that were installed after it started", async () => {
  const lifetimes = new Lifetimes(1, () => 0, vi.fn());
  lifetimes.start("key");
  const afterItsTimer = new Promise((resolve) => setTimeout(resolve, 150));
  vi.useFakeTimers();
  await afterItsTimer;
  const leaked = vi.getTimerCount();
  vi.useRealTimers();
  expect(leaked).toBe(0);
});
