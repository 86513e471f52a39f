import { expectTypeOf, test } from "vitest";
import { foldDec, Smartjson } from "./smartjson";

class User extends Smartjson {
  constructor(public name: string) {
    super();
  }
}

test("a model's constructor may have parameters", () => {
  expectTypeOf(User.enfoldFromJson("{}")).toEqualTypeOf<User>();
  expectTypeOf(User.enfoldFromObject({})).toEqualTypeOf<User>();
  foldDec(() => User);
});

test("a type argument names the instance or the class", () => {
  expectTypeOf(User.enfoldFromJson<User>("{}")).toEqualTypeOf<User>();
  expectTypeOf(User.enfoldFromObject<typeof User>({})).toEqualTypeOf<User>();
  // @ts-expect-error The base class makes no Users.
  Smartjson.enfoldFromJson<User>("{}");
});

test("generic code gets the instance type of its class", () => {
  const load = <T extends typeof Smartjson>(Type: T): InstanceType<T> => Type.enfoldFromJson("{}");
  expectTypeOf(load(Smartjson)).toEqualTypeOf<Smartjson>();
});
