import { IsoBuffer } from "@isobase/buffer";
import { expect, test } from "vitest";
import { foldDec, parse, parseBase64, Smartjson, stableOneWayStringify } from "./smartjson";

class Employee extends Smartjson {
  name = "";
  hired;
}
class Company extends Smartjson {
  boss = new Employee();
  staff = [];
  byDesk = new Map();
  deputy;
  extras;
}
for (const name of ["name", "hired"]) foldDec()(Employee.prototype, name);
for (const name of ["boss", "extras"]) foldDec()(Company.prototype, name);
for (const name of ["staff", "byDesk", "deputy"]) foldDec(() => Employee)(Company.prototype, name);

function sampleCompany() {
  const employee = Object.assign(new Employee(), { name: "A", hired: new Date(5) });
  const extras = {
    tags: new Set([new Date(1), new Map([["k", Uint8Array.of(1)]])]),
    text: new Date(1).toJSON(),
  };
  return Object.assign(new Company(), {
    boss: employee,
    deputy: employee,
    staff: [employee],
    byDesk: new Map([[7, employee]]),
    extras,
  });
}

test("nested models, Maps, Sets and Dates come back, and a model used twice is no cycle", () => {
  const company = sampleCompany();
  expect(Company.enfoldFromJson(company.foldToJson())).toStrictEqual(company);
  expect(Company.enfoldFromObject(company.foldToObject())).toStrictEqual(company);
});

test("folding shares nothing with the model", () => {
  const company = sampleCompany();
  const folded = company.foldToObject();
  folded.boss.hired.setTime(9);
  folded.extras.tags.clear();
  expect(company).toStrictEqual(sampleCompany());
});

test("a real cycle, and input of the wrong shape, are refused", () => {
  const company = new Company();
  company.extras = [company];
  expect(() => company.foldToJson()).toThrow("circular structure, at $.extras[0]");
  expect(() => Company.enfoldFromJson("[]")).toThrow("expected an object, got Array");
  expect(() => Company.enfoldFromJson('{"$types":[["Set","__proto__","x"]]}')).toThrow(
    "does not fit the data",
  );
});

test("parse revives Node's form, and parseBase64 takes either alphabet", () => {
  expect(parse('{"type":"Buffer","data":[1]}')).toStrictEqual(Uint8Array.of(1));
  expect([parseBase64("Ij8/PyI="), parseBase64("Ij8_PyI")]).toEqual(["???", "???"]);
});

test("stableOneWayStringify marks only true cycles and failing getters", () => {
  const shared = { at: new Date(0) };
  const value = {
    b: shared,
    a: shared,
    get c() {
      throw new Error();
    },
  };
  value.d = value;
  const text = '{"at":"1970-01-01T00:00:00.000Z"}';
  expect(stableOneWayStringify(value)).toBe(
    `{"a":${text},"b":${text},"c":"__unserializable__","d":"__cycle__"}`,
  );
});

class Pet extends Smartjson {
  name = "";
}
class Cat extends Pet {
  lives = 9;
}
class Home extends Smartjson {
  pet = new Pet();
  since = new Date(0);
  tags = new Set();
}
foldDec()(Pet.prototype, "name");
foldDec()(Cat.prototype, "lives");
for (const name of ["pet", "since", "tags"]) foldDec()(Home.prototype, name);
foldDec(() => Pet)(Home.prototype, "declared");

test("loading and saving keeps all that was stored, whatever a field's default or class", () => {
  const fields = { pet: new Cat(), declared: [new Cat()], since: "May 5", tags: ["a", "a"] };
  const stored = Object.assign(new Home(), fields).foldToJson();
  const loaded = Home.enfoldFromJson(stored);
  expect(loaded.foldToJson()).toBe(stored);
  expect(Home.enfoldFromObject(loaded).foldToJson()).toBe(stored);
  expect(loaded.pet).toStrictEqual({ name: "", lives: 9 });
  expect(loaded.declared[0]).toBeInstanceOf(Pet);
});

test("enfoldFromObject keeps each value's class, and copies data and models", () => {
  const source = {
    pet: new Cat(),
    since: new URL("https://example.com/"),
    tags: [IsoBuffer.from("hi")],
  };
  const home = Home.enfoldFromObject(source);
  expect([home.pet instanceof Cat, home.since, home.tags[0].toString()]).toEqual([
    true,
    source.since,
    "hi",
  ]);
  expect([home.pet === source.pet, home.tags[0] === source.tags[0]]).toEqual([false, false]);
});

test("foldToObject copies an instance, unless a copy would lose its private state", () => {
  class Point {
    at = [1];
    self = this;
  }
  class Secret {
    shown = 1;
    #hidden = 2;
    toJSON() {
      return this.#hidden;
    }
  }
  const home = Object.assign(new Home(), { pet: new Point(), since: new Secret() });
  const { pet, since } = home.foldToObject();
  pet.at.push(2);
  expect([pet instanceof Point, pet.self === pet, home.pet.at, since.toJSON()]).toEqual([
    true,
    true,
    [1],
    2,
  ]);
});

test("a declared class applies to the members of a Set, and a model that needs arguments is shared", () => {
  class Badge extends Smartjson {
    constructor(owner) {
      super();
      this.name = owner.name;
    }
  }
  class Team extends Smartjson {}
  foldDec(() => Employee)(Team.prototype, "members");
  foldDec()(Team.prototype, "badge");
  const badge = new Badge({ name: "Ada" });
  const team = Team.enfoldFromObject({ members: new Set([{ name: "Ada" }]), badge });
  expect([...team.members].map((member) => member instanceof Employee)).toEqual([true]);
  expect(team.badge).toBe(badge);
});

test("a static field, and a field named $types, cannot be folded", () => {
  expect(() => foldDec()(undefined, { name: "count", static: true })).toThrow("public instance");
  class Clashing extends Smartjson {
    $types = 1;
  }
  foldDec()(Clashing.prototype, "$types");
  expect(() => new Clashing().foldToJson()).toThrow("the name is reserved");
});
