import { expectTypeOf, test } from "vitest";
import { debounce, RateLimiter, retry, throttle, withTimeout } from "./index";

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
