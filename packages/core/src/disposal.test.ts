import { expect, test } from "vitest";
import * as core from "./index";

test("both forms of doIfNotDisposed call the function until the owner is disposed", () => {
  const owner = { disposed: false, base: 1 };
  function add(amount) {
    return this.base + amount;
  }
  const guarded = [core.doIfNotDisposed(owner)(add), core.doIfNotDisposed(owner, add)];
  expect(guarded.map((fn) => fn(2))).toEqual([3, 3]);
  owner.disposed = true;
  for (const fn of guarded) expect(fn).toThrow("Already disposed");
});
