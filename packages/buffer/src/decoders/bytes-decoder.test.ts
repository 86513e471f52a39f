import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as any from "#buffer-reference/arguments";
import { cutAt, cuts } from "#testing/chunks";
import { codecPaths } from "#testing/natives";
import { proxies } from "#testing/proxies";
import { BytesDecoder, fromBase64, fromBase64Url, fromHex } from "../index";

function outcome(run) {
  try {
    return [...run()];
  } catch (error) {
    return String(error);
  }
}

const nearlyRight = fc
  .array(fc.constantFrom("QQ", "Q", "0a", "=", "=", " ", "\n", "!"))
  .map((parts) => parts.join(""));

describe.each(codecPaths)("%s", (_, onPath) => {
  test.each([
    ["base64", fromBase64],
    ["base64url", fromBase64Url],
    ["hex", fromHex],
  ])(
    "decoding %s in any chunks has the same result as decoding it at once",
    (encoding, decodeAll) => {
      fc.assert(
        fc.property(fc.oneof(any.text, nearlyRight), cuts, (text, sizes) => {
          const decoder = new BytesDecoder(encoding);
          const inChunks = () => [
            ...cutAt(text, sizes).flatMap((chunk) => [...decoder.write(chunk)]),
            ...decoder.end(),
          ];
          expect(onPath(() => outcome(inChunks))).toEqual(outcome(() => decodeAll(text)));
        }),
        { numRuns: 1500 },
      );
    },
  );
});

test.each(proxies)(
  "a malformed chunk changes nothing, and end() resets the decoder, behind %s",
  (_, wrap) => {
    const decoder = wrap(new BytesDecoder("base64"));
    decoder.write("a\n");
    expect(() => decoder.write("G!")).toThrow('"!" at index 3');
    expect([...decoder.write("Gk="), ...decoder.end()]).toEqual([104, 105]);
    expect(() => decoder.write("!")).toThrow('"!" at index 0');
  },
);

test("throws for an unsupported encoding", () => {
  expect(() => new BytesDecoder("utf8")).toThrow("expected base64, base64url or hex");
});
