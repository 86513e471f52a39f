import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { Deferred, KeyedSemaphore, Semaphore, yieldToEventLoop } from "../index";

useFakeClock();

/** A semaphore for each key, made of two arrays that are searched. */
function modelOf(count, maxQueued) {
  const [running, queued] = [[], []];
  const countOf = (jobs, key) => jobs.filter((job) => job.key === key).length;
  const remove = (jobs, job) => jobs.includes(job) && jobs.splice(jobs.indexOf(job), 1);
  async function perform(job) {
    running.push(job);
    await null;
    try {
      if (!job.signal.aborted) job.resolve(await job.work());
    } catch (error) {
      job.reject(error);
    }
    remove(running, job);
    const next = queued.find(({ key }) => key === job.key);
    if (remove(queued, next)) void perform(next);
  }
  const run = (key, work, { signal } = new AbortController()) =>
    new Promise((resolve, reject) => {
      const job = { key, work, signal, resolve, reject };
      signal.addEventListener("abort", () => (remove(queued, job), reject(signal.reason)));
      if (signal.aborted) reject(signal.reason);
      else if (countOf(running, key) < count) void perform(job);
      else if (countOf(queued, key) < maxQueued) queued.push(job);
      else reject(new RangeError());
    });
  const size = () => new Set(running.map(({ key }) => key)).size;
  return { run, counts: () => [running.length, queued.length], size };
}

/** Plays the steps, and returns what was started, what has settled and the counts after each. */
async function play(run, observe, steps) {
  const controllers = [0, 1, 2].map(countingController);
  const [started, outcomes, gates, log] = [[], {}, [], []];
  function submit(name, { key, controller, inside }) {
    function work() {
      started.push(name);
      if (inside === "throw") throw name;
      if (inside === "call") submit(`inside ${name}`, { key, controller });
      if (inside === "abort") controllers[controller]?.abort("aborted inside");
      gates.push(new Deferred());
      return gates.at(-1).promise;
    }
    run(key, work, controllers[controller]).then(
      (value) => (outcomes[name] = ["resolved", value]),
      (error) => (outcomes[name] = ["rejected", error.name ?? error]),
    );
  }
  for (const [index, step] of steps.entries()) {
    for (const action of step.actions) {
      if (action === "call") submit(String(index), step);
      else if (action === "abort") controllers[step.controller]?.abort(`aborted at ${index}`);
      else gates.splice(step.gate % gates.length, 1)[0]?.[action](index);
    }
    await yieldToEventLoop();
    log.push([[...started], { ...outcomes }, observe()]);
  }
  while (gates.length > 0) {
    gates.pop().resolve("last");
    await yieldToEventLoop();
  }
  return { log: [...log, started, outcomes, observe()], controllers };
}

const stepsWith = (keys) =>
  fc.array(
    fc.record({
      actions: fc.uniqueArray(
        fc.constantFrom("call", "call", "call", "call", "resolve", "resolve", "reject", "abort"),
        { minLength: 1, maxLength: 2 },
      ),
      key: fc.constantFrom(...keys),
      // There is no controller 3, so such a call has no signal.
      controller: fc.nat(3),
      gate: fc.nat(3),
      inside: fc.constantFrom("", "", "", "", "throw", "call", "abort"),
    }),
    { maxLength: 25, size: "max" },
  );
const permitCount = fc.integer({ min: 1, max: 3 });

test("Semaphore matches a model, with aborts, failures and calls from inside the work", async () => {
  const limits = fc.constantFrom(0, 2, Infinity);
  await fc.assert(
    fc.asyncProperty(permitCount, limits, stepsWith([0]), async (count, maxQueued, steps) => {
      const [ours, model] = [new Semaphore(count, { maxQueued }), modelOf(count, maxQueued)];
      const run = (_key, work, options) => ours.run(work, options);
      const { log, controllers } = await play(run, () => [ours.running, ours.queued], steps);
      expect(log).toEqual((await play(model.run, model.counts, steps)).log);
      expect(controllers.map(({ listeners }) => listeners.size)).toEqual([0, 0, 0]);
    }),
    { numRuns: 40 },
  );
});

test("KeyedSemaphore matches a model, and frees each key", async () => {
  await fc.assert(
    fc.asyncProperty(permitCount, stepsWith(["a", "b", {}]), async (count, steps) => {
      const [ours, model] = [new KeyedSemaphore(count), modelOf(count, Infinity)];
      const { log } = await play(ours.run.bind(ours), () => ours.size, steps);
      expect(log).toEqual((await play(model.run, model.size, steps)).log);
      expect(ours.size).toBe(0);
    }),
    { numRuns: 40 },
  );
});

test("run takes its permit at once, calls work later, and has released when it resolves", async () => {
  const [mutex, work] = [new Semaphore(1), vi.fn(() => 7)];
  const result = mutex.run(work);
  expect([work.mock.calls, mutex.running, mutex.tryAcquire()]).toEqual([[], 1, undefined]);
  expect([await result, mutex.running]).toEqual([7, 0]);
});

test("a release function releases once, and works with using", async () => {
  const semaphore = new Semaphore(2);
  {
    using first = await semaphore.acquire();
    using _second = semaphore.tryAcquire();
    first();
    first();
    expect(semaphore.running).toBe(1);
  }
  expect(semaphore.running).toBe(0);
});

test("a released permit goes to the first queued caller, and not to tryAcquire", async () => {
  const mutex = new Semaphore(1);
  const [release, next] = [mutex.tryAcquire(), mutex.acquire()];
  release();
  expect(mutex.tryAcquire()).toBeUndefined();
  (await next)();
  expect(mutex.running).toBe(0);
});

describe.each([
  ["run", (mutex, options) => mutex.run(() => () => {}, options)],
  ["acquire", (mutex, options) => mutex.acquire(options)],
])("%s loses no permit", (_, call) => {
  test.for(["before", "inside", "after"])("when a release comes %s an abort", async (moment) => {
    const [mutex, controller] = [new Semaphore(1), new AbortController()];
    const release = mutex.tryAcquire();
    if (moment === "inside") controller.signal.addEventListener("abort", release);
    const aborted = call(mutex, controller).then((done) => done(), String);
    const next = mutex.run(() => "served");
    if (moment === "before") release();
    controller.abort("stop");
    release();
    expect([await next, mutex.running, mutex.queued]).toEqual(["served", 0, 0]);
    if (moment !== "before") expect(await aborted).toBe("stop");
  });
});

test("idle waits for work that was aborted and is still running", async () => {
  const [mutex, gate, controller, onIdle] = [
    new Semaphore(1),
    new Deferred(),
    new AbortController(),
    vi.fn(),
  ];
  await mutex.idle();
  const aborted = mutex.run(() => gate.promise, controller);
  void mutex.idle().then(onIdle);
  await yieldToEventLoop();
  controller.abort("stop");
  await expect(aborted).rejects.toBe("stop");
  await yieldToEventLoop();
  expect([onIdle.mock.calls.length, mutex.running]).toEqual([0, 1]);
  gate.reject("too late to report");
  await yieldToEventLoop();
  expect([onIdle.mock.calls.length, mutex.running]).toEqual([1, 0]);
});

test("names a bad argument, and changes nothing", async () => {
  expect(() => new Semaphore(0)).toThrow("Cannot create a semaphore: count is 0, less than 1");
  expect(() => new KeyedSemaphore()).toThrow(TypeError);
  expect(() => new Semaphore(1, { maxQueued: 0.5 })).toThrow("maxQueued is 0.5, not an integer");
  const [mutex, keyed] = [new Semaphore(1, { maxQueued: 0 }), new KeyedSemaphore(1)];
  await expect(mutex.run(Promise.resolve())).rejects.toThrow("expected a function, got object");
  await expect(keyed.run("key")).rejects.toThrow(TypeError);
  expect([mutex.running, keyed.size]).toEqual([0, 0]);
  using _ = mutex.tryAcquire();
  await expect(mutex.acquire()).rejects.toThrow(
    new RangeError("Cannot acquire: the queue is full (maxQueued is 0)"),
  );
});
