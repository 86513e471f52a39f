import fc from "fast-check";
import { expect, test } from "vitest";
import { fromDataUrl } from "../index";

const textOf = (...pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { maxLength: 8, size: "max" })
    .map((parts) => parts.join(""));

const space = textOf(" ", "\t", "\n", "\0");
const url = fc
  .tuple(
    space,
    fc.constantFrom("data:", "DATA:", "da\nta:"),
    fc.constantFrom("", "text/html", " image/png ", ";charset=utf-8", "a/b;c=d"),
    fc.constantFrom(",", ",", ";base64,", "; BASE64 ,", ";base64x,", ""),
    fc.oneof(
      textOf(
        "a",
        "%",
        "%4",
        "%41",
        "%zz",
        "%23",
        " ",
        "\t",
        "\r\n",
        "é",
        "😀",
        "\ud83d",
        ",",
        "?",
        "<",
        '"',
      ),
      textOf("aGk", "QUJD", "Q", "=", "%3D", " ", "\n", "\f", "+", "-"),
    ),
    fc.constantFrom("", "", "#", "#page=2", " #a,b"),
    space,
  )
  .map((parts) => parts.join(""));

test("returns the same bytes and media type as fetch, and throws where fetch rejects", async () => {
  const essence = (type) => type.split(";")[0];
  await fc.assert(
    fc.asyncProperty(url, async (text) => {
      const fetched = await fetch(text).then(
        async (response) => [
          [...new Uint8Array(await response.arrayBuffer())],
          response.headers.get("content-type"),
        ],
        () => undefined,
      );
      if (!fetched) return void expect(() => fromDataUrl(text)).toThrow(SyntaxError);
      const { bytes, mediaType } = fromDataUrl(text);
      expect([...bytes]).toEqual(fetched[0]);
      if (/^\w+\/\w+(;|$)/.test(mediaType)) expect(essence(mediaType)).toBe(essence(fetched[1]));
    }),
    { numRuns: 2000 },
  );
});
