import { expect, test, vi } from "vitest";
import { Lifetimes } from "./lifetimes";

test("its timer does not move into fake timers that are installed meanwhile", async () => {
  const lifetimes = new Lifetimes(1, () => 0, vi.fn());
  lifetimes.start("key");
  const afterItsTimer = new Promise((resolve) => setTimeout(resolve, 150));
  vi.useFakeTimers();
  await afterItsTimer;
  const leaked = vi.getTimerCount();
  vi.useRealTimers();
  expect(leaked).toBe(0);
});
