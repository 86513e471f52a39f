import { Timer as Published } from "fluid-common-utils-original/lib/timer.js";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { delay, PromiseTimer, setLongTimeout, Timer } from "../index";

const SIXTY_DAYS = 60 * 24 * 3600 * 1000;

useFakeClock();

test("Timer calls the same handlers at the same times as Fluid's Timer", () => {
  const duration = fc.integer({ min: 1, max: 30 });
  const handler = fc.option(fc.constantFrom("a", "b"), { nil: undefined });
  const step = fc.tuple(
    fc.constantFrom("start", "restart", "restart", "clear"),
    duration,
    handler,
    fc.nat(20),
  );
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const [ours, theirs] = [Timer, Published].map((Type) => {
        const log = [];
        const origin = Date.now();
        const handlerFor = (name) => name && (() => log.push([name, Date.now() - origin]));
        const timer = new Type(10, handlerFor("default"));
        for (const [method, ms, name, pause] of steps) {
          timer[method](ms, handlerFor(name));
          vi.advanceTimersByTime(pause);
          log.push(timer.hasTimer);
        }
        vi.runAllTimers();
        return log;
      });
      expect(ours).toEqual(theirs);
    }),
  );
});

test("restart keeps the running duration, and a handler may restart its timer", () => {
  const firedAt = [];
  using timer = new Timer(10, () => {
    firedAt.push(performance.now() - origin);
    timer.restart();
  });
  const origin = performance.now();
  timer.start(100);
  vi.advanceTimersByTime(50);
  timer.restart();
  vi.advanceTimersByTime(125);
  expect(firedAt).toEqual([150, 160, 170]);
});

test("delays over 24.8 days", async () => {
  const fired = vi.fn();
  setLongTimeout(fired, SIXTY_DAYS);
  new Timer(SIXTY_DAYS, fired).start();
  void delay(SIXTY_DAYS).then(fired);
  await vi.advanceTimersByTimeAsync(SIXTY_DAYS - 1);
  expect(fired).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(fired).toHaveBeenCalledTimes(3);
});

test("an abort ends a delay or a PromiseTimer, also past the first 24.8 days", async () => {
  const controller = countingController();
  const waits = [
    delay(Infinity, controller),
    new PromiseTimer(SIXTY_DAYS, () => {}).start(undefined, undefined, controller),
  ];
  vi.advanceTimersByTime(SIXTY_DAYS / 2);
  controller.abort("stop");
  for (const wait of waits) await expect(wait).rejects.toBe("stop");
  expect(controller.listeners.size).toBe(0);
});

test("PromiseTimer tells a timeout from a cancel, and its handler may start it again", async () => {
  let third;
  const timer = new PromiseTimer(10, () => (third = timer.start()));
  const [first, second] = [timer.start(), timer.start()];
  vi.advanceTimersByTime(10);
  expect(timer.hasTimer).toBe(true);
  timer.dispose();
  const results = await Promise.all([first, second, third]);
  expect(results.map(({ timerResult }) => timerResult)).toEqual(["cancel", "timeout", "cancel"]);
  await expect(timer.start()).rejects.toThrow("Already disposed");
});

test("NaN is refused, and leaves a running timer alone", async () => {
  using timer = new Timer(10, () => {});
  timer.start();
  expect(() => timer.start(NaN)).toThrow("Cannot start a timer: the duration is NaN");
  expect(timer.hasTimer).toBe(true);
  await expect(delay("5")).rejects.toThrow(TypeError);
});

test("a timer whose timeout was lost runs again after a restart", () => {
  const handler = vi.fn();
  const timer = new Timer(10, handler);
  timer.start();
  vi.clearAllTimers();
  vi.advanceTimersByTime(20);
  timer.restart();
  vi.advanceTimersByTime(10);
  expect(handler).toHaveBeenCalledOnce();
});

test("restart replaces the pending timeout, and leaves no other behind", () => {
  const handler = vi.fn();
  using timer = new Timer(10, handler);
  timer.start();
  for (const pause of [0, 5, 9]) {
    vi.advanceTimersByTime(pause);
    timer.restart();
    expect(vi.getTimerCount()).toBe(1);
  }
  vi.advanceTimersToNextTimer();
  expect(handler).toHaveBeenCalledOnce();
});

test("a cleared timer stays silent where clearTimeout does nothing", () => {
  const handler = vi.fn();
  const timer = new Timer(10, handler);
  timer.start();
  vi.stubGlobal("clearTimeout", () => {});
  timer.clear();
  vi.unstubAllGlobals();
  vi.advanceTimersByTime(10);
  expect(handler).not.toHaveBeenCalled();
});

test("a PromiseTimer runs the handler that start was given, in place of its own", async () => {
  const [own, given] = [vi.fn(), vi.fn()];
  const run = new PromiseTimer(10, own).start(5, given);
  vi.advanceTimersByTime(5);
  expect([own.mock.calls.length, given.mock.calls.length]).toEqual([0, 1]);
  expect(await run).toEqual({ timerResult: "timeout" });
});

test("a handler that is not a function throws at the call, not when the timer fires", () => {
  using running = new Timer(10, () => {});
  running.start();
  for (const call of [
    () => new Timer(10, "code"),
    () => new PromiseTimer(10, "code"),
    () => running.restart(20, "code"),
    () => setLongTimeout("code", 10),
  ]) {
    expect(call).toThrow("expected a function, got string");
  }
});
