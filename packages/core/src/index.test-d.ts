import { expectTypeOf, test } from "vitest";
import {
  assert,
  at,
  doIfNotDisposed,
  type IDisposable,
  isFalsy,
  isNil,
  isTruthy,
  unreachableCase,
} from "./index";

declare const maybe: string | null | undefined;

test("doIfNotDisposed keeps types, also as a class field", () => {
  class Database implements IDisposable {
    disposed = false;
    query = doIfNotDisposed(this)((sql: string) => sql.length);
    name = doIfNotDisposed(this, (upper: boolean) => (upper ? "DB" : "db"));
    dispose() {}
  }
  expectTypeOf(new Database().query).toEqualTypeOf<(sql: string) => number>();
  expectTypeOf(new Database().name).toEqualTypeOf<(upper: boolean) => "DB" | "db">();
});

test("guards and assert narrow", () => {
  expectTypeOf([maybe].filter(isTruthy)).toEqualTypeOf<string[]>();
  expectTypeOf([maybe].filter(isNil)).toEqualTypeOf<(null | undefined)[]>();
  if (!isFalsy(maybe)) expectTypeOf(maybe).toEqualTypeOf<string>();
  assert(maybe !== undefined, 1);
  expectTypeOf(maybe).toEqualTypeOf<string | null>();
  // @ts-expect-error Not every case is handled.
  unreachableCase(maybe);
});

test("the result of at follows its argument", () => {
  expectTypeOf(at(["a"], 0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(["a"], [0])).toEqualTypeOf<(string | undefined)[]>();
});
