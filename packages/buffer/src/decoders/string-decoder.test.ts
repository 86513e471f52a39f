import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as any from "#buffer-reference/arguments";
import { cutAt, cuts } from "#testing/chunks";
import { codecPaths } from "#testing/natives";
import { proxies } from "#testing/proxies";
import { bufferToString, StringDecoder } from "../index";

describe.each(codecPaths)("%s", (_, onPath) => {
  test("decoding in any chunks produces the same text as decoding at once", () => {
    fc.assert(
      fc.property(any.bytes, cuts, any.knownEncoding, (values, sizes, encoding) => {
        const bytes = Uint8Array.from(values);
        const decoder = new StringDecoder(encoding);
        const text = onPath(
          () =>
            cutAt(bytes, sizes)
              .map((chunk) => decoder.write(chunk))
              .join("") + decoder.end(),
        );
        expect(text).toBe(bufferToString(bytes, encoding));
      }),
      { numRuns: 1000 },
    );
  });
});

test.each(proxies)("keeps no reference to a chunk, and works behind %s", (_, wrap) => {
  const decoder = wrap(new StringDecoder());
  const chunk = Uint8Array.of(0xc3);
  decoder.write(chunk);
  expect(decoder.end(chunk.fill(0xa9).buffer)).toBe("é");
});

test("throws for an unknown encoding, and for a chunk that is not binary data", () => {
  expect(() => new StringDecoder("utf7")).toThrow("Unknown encoding: utf7");
  expect(() => new StringDecoder().write([1])).toThrow(
    "Cannot decode a chunk: expected an ArrayBuffer",
  );
});
