import { StringDecoder as NodeDecoder } from "node:string_decoder";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as any from "#buffer-reference/arguments";
import { cutAt, cuts } from "#testing/chunks";
import { StringDecoder } from "../index";

test.each(["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"])(
  "each call returns the same as Node's string_decoder in %s, also after end()",
  (encoding) => {
    const surrogates = fc.array(fc.constantFrom(0, 0x3d, 0xd8, 0xdc), { size: "medium" });
    fc.assert(
      fc.property(fc.oneof(any.bytes, surrogates), cuts, (values, sizes) => {
        const chunks = cutAt(Uint8Array.from(values), sizes);
        const transcript = (decoder) =>
          [1, 2].flatMap(() => [...chunks.map((chunk) => decoder.write(chunk)), decoder.end()]);
        expect(transcript(new StringDecoder(encoding))).toEqual(
          transcript(new NodeDecoder(encoding)),
        );
      }),
      { numRuns: 1000 },
    );
  },
);
