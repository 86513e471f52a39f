import { expect, test } from "vitest";
import { fromHex } from "../index";

test.each(["0xDEAD", "de ad", "DE:AD", "dead\r\n", " 0Xde\t0xad"])(
  "%j needs the separators option, and the error says so",
  (text) => {
    expect(fromHex(text, { separators: true })).toEqual(Uint8Array.of(0xde, 0xad));
    expect(() => fromHex(text)).toThrow("{ separators: true }");
  },
);

test.each([
  ["d e", '"d" at index 0 ends a group in the middle of a byte'],
  ["de 0xA", '"A" at index 5 ends a group in the middle of a byte'],
  ["fe80::01", '":" at index 4 does not stand between two bytes'],
  ["de 0xag", '"g" at index 6 is not a hex digit'],
  ["0x", '"x" at index 1 is not a hex digit'],
])("%j throws even with the separators option", (text, message) => {
  expect(() => fromHex(text, { separators: true })).toThrow(message);
});
