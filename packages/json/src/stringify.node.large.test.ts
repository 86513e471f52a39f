import { expect, test } from "vitest";
import { formats } from "../testing/values";
import { pack, stringify, stringifyJsonLines, toJsonValue, writeJsonLines } from "./index";
import * as jsonBuffer from "./json-buffer";
import * as smartjson from "./smartjson";

const arrays = Array(40).fill(new Uint8Array(50e6));

test.for(
  Object.entries({
    ...Object.fromEntries(formats.map((format) => [format, () => stringify(arrays, { format })])),
    "tagged arrays": () => stringify(arrays.map(({ buffer }) => new Int16Array(buffer))),
    "one line of JSON Lines": () => stringifyJsonLines([arrays]),
    "json-buffer's stringify": () => jsonBuffer.stringify(arrays),
    "smartjson's stringify": () => smartjson.stringify(arrays),
  }),
)("arrays that are too large together are refused as soon as they are: %s", ([name, write]) => {
  const index = name === "node" ? 2 : 8;
  const message = `too long for a string (use pack), at $[${index}]`;
  expect(write).toThrow(
    expect.objectContaining({ name: "RangeError", message: expect.stringContaining(message) }),
  );
});

test("arrays that need not share a string have no such limit", async () => {
  const nine = arrays.slice(0, 9);
  let lineCount = 0;
  for await (const chunk of writeJsonLines(nine)) if (chunk.at(-1) === 0x0a) lineCount++;
  expect([lineCount, toJsonValue(nine).length]).toEqual([9, 9]);
  expect(pack(nine.map((bytes) => bytes.subarray())).size).toBeGreaterThan(450e6);
});
