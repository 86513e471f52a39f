import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { debounce, throttle } from "../index";

useFakeClock();

// The models keep the times at which things are due, and are moved on one millisecond at a time.

function debounceModel(fn, ms, { maxWaitMs = Infinity, leading = false, trailing = true }, clock) {
  let pending;
  let lastCall = -Infinity;
  const model = (value) => {
    const isFirst = clock.now >= lastCall + ms;
    lastCall = clock.now;
    if (leading && isFirst) fn(value);
    else pending = { value, first: pending?.first ?? clock.now };
  };
  model.cancel = () => ((pending = undefined), (lastCall = -Infinity));
  model.flush = (call = pending) => {
    pending = undefined;
    if (call && trailing) fn(call.value);
  };
  model.tick = () => {
    if (!pending || clock.now < Math.min(lastCall + ms, pending.first + maxWaitMs)) return;
    if (trailing) model.flush();
    else model.cancel();
  };
  return model;
}

function throttleModel(fn, ms, { leading = true, trailing = true }, clock) {
  let pending;
  let freeAt = -Infinity;
  const model = (value) => {
    const isFree = clock.now >= freeAt;
    if (trailing || (isFree && leading)) pending = { value };
    if (isFree && leading) model.flush();
    else if (isFree) freeAt = clock.now + ms;
  };
  model.cancel = () => (pending = undefined);
  model.flush = (call = pending) =>
    call && (model.cancel(), (freeAt = clock.now + ms), fn(call.value));
  model.tick = () => clock.now >= freeAt && model.flush();
  return model;
}

/** Plays the steps, and returns the log of runs and errors. A step says what its call's run does. */
function play(create, steps, tick) {
  const clock = { now: 0 };
  const log = [];
  const logErrors = (action) => {
    try {
      action();
    } catch (error) {
      log.push([clock.now, "caught", error]);
    }
  };
  const paced = create(({ index, inside = [] }) => {
    log.push([clock.now, index]);
    for (const action of inside) {
      if (action === "throw") throw new Error(String(index));
      if (action === "call") paced({ index: `after ${index}` });
      else paced[action]();
    }
  }, clock);
  for (const [index, { action, inside, pause }] of [...steps, { pause: 30 }].entries()) {
    if (action) logErrors(() => (action === "call" ? paced({ index, inside }) : paced[action]()));
    for (let ms = 0; ms < pause; ms++) logErrors(() => (clock.now++, tick(paced)));
  }
  return log;
}

const step = fc.record({
  action: fc.constantFrom("call", "call", "call", "call", "flush", "cancel"),
  inside: fc.array(fc.constantFrom("call", "throw", "flush", "cancel"), { maxLength: 2 }),
  pause: fc.nat(9),
});

describe.each([
  ["debounce", debounce, debounceModel],
  ["throttle", throttle, throttleModel],
])("%s", (name, pace, model) => {
  test("matches a model, with calls from inside fn and an fn that throws", () => {
    const duration = fc.integer({ min: 1, max: 12 });
    const steps = fc.array(step, { maxLength: 30, size: "max" });
    fc.assert(
      fc.property(
        duration,
        fc.option(duration, { nil: undefined }),
        steps,
        fc.record({ leading: fc.boolean(), trailing: fc.boolean() }, { requiredKeys: [] }),
        fc.constantFrom(undefined, () => Date.now()),
        (ms, maxWaitMs, steps, edges, now) => {
          const { signal, listeners } = countingController();
          const options = { maxWaitMs, signal, now, ...edges };
          const actual = play(
            (fn) => pace(fn, ms, options),
            steps,
            () => vi.advanceTimersByTime(1),
          );
          const expected = play(
            (fn, clock) => model(fn, ms, options, clock),
            steps,
            (each) => each.tick(),
          );
          expect(actual).toEqual(expected);
          vi.runAllTimers();
          expect(listeners.size).toBe(0);
        },
      ),
    );
  });

  test("passes on the this and all arguments of the newest call, and reads no clock", () => {
    const [fn, owner] = [vi.fn(), {}];
    const clocks = [vi.spyOn(performance, "now"), vi.spyOn(Date, "now")];
    const paced = pace(fn, 10);
    paced(1);
    paced.call(owner, 2, 3);
    vi.runAllTimers();
    expect(clocks.flatMap((clock) => clock.mock.calls)).toEqual([]);
    expect(fn.mock.lastCall).toEqual([2, 3]);
    expect(fn.mock.contexts.at(-1)).toBe(owner);
  });

  test.each(["dispose", "using", "abort"])("%s drops the pending call and later calls", (way) => {
    const [fn, controller] = [vi.fn(), countingController()];
    const paced = pace(fn, 10, { maxWaitMs: 20, signal: controller.signal });
    paced(1);
    paced(2);
    if (way === "abort") controller.abort();
    else if (way === "dispose") paced.dispose();
    else {
      using _ = paced;
    }
    paced(3);
    paced.flush();
    expect([vi.getTimerCount(), controller.listeners.size]).toEqual([0, 0]);
    expect(fn.mock.calls).toEqual(name === "throttle" ? [[1]] : []);
  });

  test("can be disposed from inside fn", () => {
    const paced = pace(() => paced.dispose(), 10);
    paced();
    paced.flush();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("names a bad argument", () => {
    expect(() => pace(10, () => {})).toThrow(`Cannot ${name}: expected a function, got number`);
    expect(() => pace(() => {})).toThrow(`Cannot ${name}: ms is undefined, not a number`);
    expect(() => pace(() => {}, NaN)).toThrow(RangeError);
  });
});

describe("throttle with a clock, while its timer does not fire", () => {
  function runsOf(options, times) {
    let time;
    const runs = [];
    using paced = throttle((at) => runs.push(at), 10, { ...options, now: () => time });
    for (time of times) paced(time);
    return runs;
  }
  const busyLoop = Array.from({ length: 36 }, (_, time) => time);

  test.each([
    [{}, [0, 10, 20, 30]],
    [{ trailing: false }, [0, 10, 20, 30]],
    [{ leading: false }, [10, 20, 30]],
  ])("with %o, reports a busy loop at %j", (options, expected) => {
    expect(runsOf(options, busyLoop)).toEqual(expected);
  });

  test("counts a backward jump as no time passing", () => {
    expect(runsOf({}, [100, 0, 9, 10])).toEqual([100, 10]);
  });

  test("is not run again by the timer that was late", () => {
    let time = 0;
    const fn = vi.fn();
    using paced = throttle(fn, 10, { now: () => time });
    paced("first");
    vi.advanceTimersByTime(9);
    time = 10;
    paced("overdue");
    paced("pending");
    vi.advanceTimersByTime(9);
    expect(fn.mock.calls.flat()).toEqual(["first", "overdue"]);
  });
});
