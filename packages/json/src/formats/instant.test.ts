import { beforeEach, describe, expect, test, vi } from "vitest";
import { formats } from "../../testing/values";
import { pack, parse, parseJsonLines, stringify, stringifyJsonLines, unpack } from "../index";
import { foldDec, Smartjson } from "../smartjson";

const ISO = "2020-02-03T04:05:06.789Z";
const dates = [new Date(ISO), new Date(NaN)];

class Meeting extends Smartjson {
  start = new Date(0);
  more = new Map();
}
for (const name of ["start", "more"]) foldDec()(Meeting.prototype, name);

describe.each([
  ["only the day", () => "2020-02-03"],
  ["a number", () => 7],
])("when Date.prototype.toJSON returns %s", (_, toJSON) => {
  beforeEach(() => {
    const replaced = vi.spyOn(Date.prototype, "toJSON").mockImplementation(toJSON);
    return () => replaced.mockRestore();
  });
  const timesOf = (list) => list.map((date) => date.getTime());

  test.for(formats)("rich %s text keeps the instant", (format) => {
    const options = { format, rich: true };
    const text = stringify(dates, options);
    expect(text).toBe(`[":Date:${ISO}",":Date:null"]`);
    expect(timesOf(parse(text, options))).toEqual(timesOf(dates));
    expect(timesOf(parseJsonLines(stringifyJsonLines(dates, options), options))).toEqual(
      timesOf(dates),
    );
  });

  test("an archive keeps the instant", async () => {
    expect(timesOf(await unpack(pack(dates)))).toEqual(timesOf(dates));
  });

  test("a smartjson model keeps the instant", () => {
    const meeting = Object.assign(new Meeting(), { start: dates[0], more: new Map([dates]) });
    const { start, more } = Meeting.enfoldFromJson(meeting.foldToJson());
    expect(timesOf([start, ...[...more].flat()])).toEqual(timesOf([dates[0], ...dates]));
    expect(Meeting.enfoldFromObject({ start: ISO }).start.toISOString()).toBe(ISO);
  });

  test("without rich, a Date is written as native JSON writes it", () => {
    expect(stringify(dates)).toBe(JSON.stringify(dates));
  });
});
