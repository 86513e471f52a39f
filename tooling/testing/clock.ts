import { afterEach, beforeEach, expect, vi } from "vitest";

/** Runs a file's tests on a fake clock, and fails any that leaves a timer behind. */
export function useFakeClock(): void {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance", "Date"] });
  });
  afterEach(() => {
    const leaked = vi.getTimerCount();
    vi.useRealTimers();
    expect(leaked, "timers left running").toBe(0);
  });
}
