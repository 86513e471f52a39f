import { describe, expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import * as tasks from "../index";

describe.each([
  [tasks.scheduleMacrotask, tasks.cancelMacrotaskSafe],
  [tasks.scheduleMacrotaskSafe, tasks.cancelMacrotask],
])("%o", (schedule, cancel) => {
  const drained = () => new Promise((resolve) => schedule(resolve));

  test("runs tasks in order, with microtasks drained between them", async () => {
    const log = [];
    for (const name of "abc") {
      schedule(() => {
        log.push(name);
        tasks.scheduleMicrotask(() => queueMicrotask(() => log.push(name.toUpperCase())));
      });
    }
    await Promise.resolve();
    expect(log).toEqual([]);
    await drained();
    expect(log.join("")).toBe("aAbBcC");
  });

  test("cancels by number, as a forEach callback, and ignores other ids", async () => {
    const log = [];
    const ids = [0, 1, 2, 3].map((value) => schedule(() => log.push(value)));
    [ids[0], ids[2], -1, NaN, undefined].forEach(cancel);
    await drained();
    ids.forEach(cancel);
    expect(ids.every(Number.isInteger)).toBe(true);
    expect(log).toEqual([1, 3]);
  });

  test("an endless chain lets timers run", async () => {
    let id;
    let links = 0;
    const extend = () => (id = schedule(() => extend(links++)));
    extend();
    await new Promise((resolve) => setTimeout(resolve, 20));
    await drained();
    cancel(id);
    expect(links).toBeGreaterThan(0);
  });

  test("a task that is left on uninstalled fake timers does not block later tasks", async () => {
    vi.useFakeTimers();
    schedule(() => {});
    vi.useRealTimers();
    const task = vi.fn();
    schedule(task);
    await drained();
    expect(task).toHaveBeenCalledOnce();
  });

  test("keeps the order where a browser stretches nested timeouts", async () => {
    const log = [];
    const nested = (depth, resolve) => {
      if (depth > 0) return setTimeout(nested, 0, depth - 1, resolve);
      schedule(() => log.push("nested"));
      tasks.scheduleMacrotask(() => resolve(schedule(() => log.push("later"))));
    };
    await new Promise((resolve) => nested(20, resolve));
    await drained();
    expect(log).toEqual(["nested", "later"]);
  });

  test("throws if the task is not a function", () => {
    expect(() => schedule("code")).toThrow("expected a function, got string");
  });
});

test("scheduleCancelableMacrotask and yieldToEventLoop", async () => {
  const [kept, dropped] = [vi.fn(), vi.fn()];
  tasks.scheduleCancelableMacrotask(kept);
  tasks.scheduleCancelableMacrotask(dropped)();
  await tasks.yieldToEventLoop();
  expect([kept.mock.calls, dropped.mock.calls]).toEqual([[[]], []]);
});

test("scheduleIdleTask settles with the task's outcome, unless aborted", async () => {
  const controller = countingController();
  expect(await tasks.scheduleIdleTask(() => 7, 0, controller)).toBe(7);
  await expect(tasks.scheduleIdleTask(() => JSON.parse("{"), 10)).rejects.toThrow(SyntaxError);
  const aborted = tasks.scheduleIdleTask(() => 7, 10, controller);
  controller.abort("stop");
  await expect(aborted).rejects.toBe("stop");
  expect(controller.listeners.size).toBe(0);
});
