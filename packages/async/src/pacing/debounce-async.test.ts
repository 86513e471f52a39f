import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { debounceAsync, Deferred, yieldToEventLoop } from "../index";

useFakeClock();

/** Keeps the times at which things are due, and is moved on one millisecond at a time. */
function model(fn, ms, { maxWaitMs = Infinity, signal }) {
  let [pending, current] = [undefined, undefined];
  function start() {
    if (current || !pending?.isDue) return;
    [current, pending] = [pending, undefined];
    const { outcome, value } = current;
    (async () => fn(value))()
      .then(
        (result) => outcome.resolve(result),
        (error) => outcome.reject(error),
      )
      .then(() => ((current = undefined), start()));
  }
  function call(value) {
    if (signal.aborted) return Promise.reject(signal.reason);
    pending = { outcome: new Deferred(), first: Date.now(), ...pending, value, last: Date.now() };
    return pending.outcome.promise;
  }
  call.flush = (run = pending ?? current) => {
    if (pending) pending.isDue = true;
    start();
    return run?.outcome.promise ?? Promise.resolve();
  };
  call.cancel = (reason = { name: "AbortError" }) => {
    pending?.outcome.reject(reason);
    pending = undefined;
  };
  call.tick = () => {
    if (pending && Date.now() >= Math.min(pending.last + ms, pending.first + maxWaitMs))
      call.flush();
  };
  signal.addEventListener("abort", () => call.cancel(signal.reason));
  return Object.defineProperties(call, {
    isPending: { get: () => !!pending },
    isRunning: { get: () => !!current },
  });
}

async function play(create, ms, maxWaitMs, steps) {
  const [controller, origin, log, outcomes] = [countingController(), Date.now(), [], {}];
  let gate;
  function act(action, name, inside) {
    if (action === "abort") return controller.abort("aborted");
    if (action === "resolve" || action === "reject") return gate?.[action](name);
    (action === "call" ? paced({ name, inside }) : paced[action]())?.then(
      (value) => (outcomes[name] = ["resolved", value]),
      (error) => (outcomes[name] = ["rejected", error.name ?? error]),
    );
  }
  function fn({ name, inside = [] }) {
    log.push([Date.now() - origin, "started", name]);
    for (const [index, action] of inside.entries()) {
      if (action === "throw") throw `thrown by ${name}`;
      act(action, `${name}.${index}`);
    }
    return (gate = new Deferred()).promise;
  }
  const paced = create(fn, ms, { maxWaitMs, signal: controller.signal });
  for (const [index, { action, inside, pause }] of steps.entries()) {
    act(action, String(index), inside);
    await yieldToEventLoop();
    for (let elapsed = 0; elapsed < pause; elapsed++) {
      vi.advanceTimersByTime(1);
      paced.tick?.();
      for (let turn = 0; turn < 20; turn++) await null;
    }
    log.push([paced.isPending, paced.isRunning, { ...outcomes }]);
  }
  paced.cancel();
  return { log, listenerCount: controller.listeners.size };
}

test("matches a model, with failures, aborts and calls from inside fn", async () => {
  const often = (count, ...actions) => Array(count).fill(actions).flat();
  const step = fc.record({
    action: fc.constantFrom(
      ...often(12, "call"),
      ...often(3, "resolve", "reject", "flush"),
      "cancel",
      "abort",
    ),
    inside: fc.array(fc.constantFrom("call", "throw", "flush", "cancel"), { maxLength: 2 }),
    pause: fc.nat(8),
  });
  const duration = fc.integer({ min: 1, max: 10 });
  const steps = fc.array(step, { maxLength: 25, size: "max" });
  await fc.assert(
    fc.asyncProperty(duration, fc.option(duration, { nil: undefined }), steps, async (...input) => {
      const { log } = await play(model, ...input);
      expect(await play(debounceAsync, ...input)).toEqual({ log, listenerCount: 0 });
    }),
    { numRuns: 40 },
  );
});

test("a slow save cannot overwrite a newer one, and flush waits for both", async () => {
  let stored;
  const store = (text, ms) =>
    new Promise((resolve) => setTimeout(() => resolve((stored = text)), ms));
  const save = debounceAsync(store, 10);
  void save("old", 100);
  await vi.advanceTimersByTimeAsync(10);
  void save("new", 1);
  const atShutdown = save.flush().then(() => stored);
  await vi.runAllTimersAsync();
  expect([await atShutdown, stored]).toEqual(["new", "new"]);
});

test("passes on the this and all arguments of the newest call", async () => {
  const [fn, owner] = [vi.fn(), {}];
  const paced = debounceAsync(fn, 10);
  void paced(1);
  void paced.call(owner, 2, 3);
  await paced.flush();
  expect(fn.mock.calls).toEqual([[2, 3]]);
  expect(fn.mock.contexts[0]).toBe(owner);
});

test("using rejects the pending call and later calls, and lets the current run end", async () => {
  const gate = new Deferred();
  const paced = debounceAsync(() => gate.promise, 10);
  const calls = [paced(), paced.flush(), paced()];
  {
    using _ = paced;
  }
  calls.push(paced(), paced.flush());
  gate.resolve("saved");
  const outcomes = await Promise.all(calls.map((call) => call.catch(({ name }) => name)));
  expect(outcomes).toEqual(["saved", "saved", "AbortError", "AbortError", "saved"]);
});

test("names a bad argument", () => {
  expect(() => debounceAsync(10)).toThrow("Cannot debounce: expected a function, got number");
  expect(() => debounceAsync(() => {}, 1, { maxWaitMs: NaN })).toThrow("maxWaitMs is NaN");
});
