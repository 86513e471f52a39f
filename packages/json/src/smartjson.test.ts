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
