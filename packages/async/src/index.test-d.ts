import { expectTypeOf, test } from "vitest";
import {
  debounce,
  debounceAsync,
  KeyedSemaphore,
  mapConcurrent,
  RateLimiter,
  retry,
  Semaphore,
  throttle,
  withTimeout,
} from "./index";

test("the helpers keep the types of arguments and results", () => {
  expectTypeOf(debounce((text: string) => text, 1)).parameters.toEqualTypeOf<[text: string]>();
  expectTypeOf(throttle((at?: number) => at, 1)).parameters.toEqualTypeOf<[at?: number]>();
  expectTypeOf(retry((attempt) => Promise.resolve(attempt))).toEqualTypeOf<Promise<number>>();
  expectTypeOf(withTimeout(Promise.resolve("a"), 1)).toEqualTypeOf<Promise<string>>();
});

test("a subclass of RateLimiter can count its queue in a field or an accessor", () => {
  class WithField extends RateLimiter {
    override queued = 0;
  }
  class WithAccessor extends RateLimiter {
    override get queued(): number {
      return 0;
    }
  }
  expectTypeOf(new WithField(1, 1).queued++).toEqualTypeOf(new WithAccessor(1, 1).queued);
});

test("the functions that keep order infer their results, and pass signals that fetch accepts", () => {
  const load = (signal: AbortSignal) => fetch("", { signal });
  expectTypeOf(withTimeout((signal) => load(signal), 1)).toEqualTypeOf<Promise<Response>>();
  expectTypeOf(withTimeout(async () => 1, 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(withTimeout(1 as number | Promise<number>, 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    mapConcurrent([1], (_item, _index, signal) => load(signal), { concurrency: 1 }),
  ).toEqualTypeOf<Promise<Response[]>>();
  expectTypeOf(new Semaphore(1).run(async () => 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(new KeyedSemaphore<string>(1).run("a", () => 1)).toEqualTypeOf<Promise<number>>();
  const save = debounceAsync(async (text: string) => text.length, 1);
  expectTypeOf(save("a")).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error The concurrency is required.
  void mapConcurrent([1], String, {});
});

test("a stub that handles only promises can be declared as typeof withTimeout", () => {
  const stubs: (typeof withTimeout)[] = [
    async (promise) => promise,
    (promise) => Promise.resolve(promise),
    <T>(promise: PromiseLike<T>) => Promise.resolve(promise),
  ];
  expectTypeOf(stubs[0](Promise.resolve("a"), 1)).toEqualTypeOf<Promise<string>>();
  expectTypeOf<Parameters<typeof withTimeout>[0]>().toEqualTypeOf<PromiseLike<unknown>>();
});

test("a wrapper can still be declared as typeof withTimeout", () => {
  const patient: typeof withTimeout = (work, ms, options) => withTimeout(work, ms * 2, options);
  expectTypeOf(patient(Promise.resolve("a"), 1)).toEqualTypeOf<Promise<string>>();
});
