import { afterEach, expect, test, vi } from "vitest";
import { scheduleIdleTask, scheduleMicrotask } from "../index";

afterEach(() => void vi.unstubAllGlobals());

test.each([
  [0, 1],
  [50, 50],
  [Infinity, 2 ** 31 - 1],
])("a timeout of %d reaches requestIdleCallback as %d, and can be aborted", async (ms, timeout) => {
  const [request, cancel] = [vi.fn(() => 7), vi.fn()];
  vi.stubGlobal("requestIdleCallback", request);
  vi.stubGlobal("cancelIdleCallback", cancel);
  const controller = new AbortController();
  const idle = scheduleIdleTask(() => {}, ms, controller);
  controller.abort("stop");
  await expect(idle).rejects.toBe("stop");
  expect([request.mock.calls[0][1], cancel.mock.calls]).toEqual([{ timeout }, [[7]]]);
});

test("fails if the task is not a function, or the timeout is negative", async () => {
  expect(() => scheduleMicrotask("code")).toThrow("expected a function, got string");
  await expect(scheduleIdleTask("code", 0)).rejects.toThrow("expected a function, got string");
  await expect(scheduleIdleTask(() => {}, -1)).rejects.toThrow("timeoutMs is -1, less than 0");
});
