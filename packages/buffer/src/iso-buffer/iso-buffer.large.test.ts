import { expect, test } from "vitest";
import { IsoBuffer } from "../index";

test.each(["utf8", "utf16le", "latin1", "base64"])("200 MB converts to %s and back", (encoding) => {
  const bytes = IsoBuffer.alloc(200_000_000, "isobase é ");
  expect(IsoBuffer.from(bytes.toString(encoding), encoding).equals(bytes)).toBe(true);
});

test.each(["latin1", "ascii", "base64", "hex"])(
  "%s text that is too long for a string throws",
  (encoding) => {
    expect(() => IsoBuffer.alloc(540_000_000).toString(encoding)).toThrow(
      expect.objectContaining({ code: "ERR_STRING_TOO_LONG" }),
    );
  },
);
