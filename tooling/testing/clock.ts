import { afterEach, beforeEach, expect, vi } from "vitest";

/** Runs a file's tests with fake timers, and fails any test that leaves a timer running. */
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
