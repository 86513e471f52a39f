import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as any from "#buffer-reference/arguments";
import { codecPaths, withoutNatives } from "#testing/natives";
import {
  decodeUtf8,
  encodeUtf8,
  fromBase64,
  fromBase64Url,
  fromHex,
  toBase64,
  toBase64Url,
  toHex,
} from "./index";

const views = any.bytes.map((values) => Uint8Array.of(9, ...values, 9).subarray(1, -1));

function attempt(run) {
  try {
    return run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

function expectOwnBytes(actual, expected) {
  expect(Object.getPrototypeOf(actual)).toBe(Uint8Array.prototype);
  expect([...new Uint8Array(actual.buffer)]).toEqual([...expected]);
}

describe.each(codecPaths)("%s", (_, onPath) => {
  test("base64 and hex agree with btoa and toString(16), both ways", () => {
    fc.assert(
      fc.property(views, (bytes) => {
        const base64 = btoa(String.fromCharCode(...bytes));
        const url = base64.replaceAll("+", "-").replaceAll("/", "_");
        const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
        expect(onPath(() => [toBase64(bytes), toBase64Url(bytes), toHex(bytes)])).toEqual([
          base64,
          url.replaceAll("=", ""),
          hex,
        ]);
        const decoded = onPath(() => [
          fromBase64(base64),
          fromBase64(base64.replaceAll("=", "")),
          fromBase64(base64.replace(/.{1,7}/g, " $&\r\n")),
          fromBase64Url(url),
          fromBase64Url(url.replaceAll("=", "")),
          fromHex(hex.toUpperCase()),
        ]);
        for (const result of decoded) expectOwnBytes(result, bytes);
      }),
    );
  });

  test("UTF-8 agrees with a fatal TextDecoder", () => {
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    fc.assert(
      fc.property(views, (bytes) => {
        let text;
        try {
          text = decoder.decode(bytes);
        } catch {
          expect(() => onPath(() => decodeUtf8(bytes))).toThrow(SyntaxError);
          return;
        }
        expect(onPath(() => decodeUtf8(bytes))).toBe(text);
        expectOwnBytes(
          onPath(() => encodeUtf8(text)),
          bytes,
        );
      }),
    );
  });

  test.each([
    [fromHex, "abcg", 3, "is not a hex digit"],
    [fromHex, "ab cd", 2, "is not a hex digit"],
    [fromHex, "\u0131\u0131", 0, "is not a hex digit"],
    [fromHex, "abc", 2, "ends the text in the middle of a byte"],
    [fromBase64, "QU,JD", 2, "is not a base64 digit"],
    [fromBase64, "QUJŁ", 3, "is not a base64 digit"],
    [fromBase64, "QU-_", 2, "is not a base64 digit"],
    [fromBase64Url, "QU+/", 2, "belongs to standard base64, not to base64url"],
    [fromBase64Url, "QU!D", 2, "is not a base64url digit"],
    [fromBase64, "SQ==QU0=", 2, "is misplaced padding"],
    [fromBase64, "SQ=", 2, "is misplaced padding"],
    [fromBase64, "QUJD====", 4, "is misplaced padding"],
    [fromBase64, "QUJDA\n", 4, "ends the text in the middle of a byte"],
    [fromBase64, "SR==", 1, "ends the text in the middle of a byte"],
    [encodeUtf8, "😀\ud83d!", 2, "is a lone surrogate"],
  ])("%o throws a SyntaxError for %j", (codec, text, index, fault) => {
    for (const prefix of ["", "AAAA".repeat(500)]) {
      const where = `${JSON.stringify(text[index])} at index ${prefix.length + index} ${fault}`;
      const run = () => onPath(() => codec(prefix + text));
      expect(run).toThrow(SyntaxError);
      expect(run).toThrow(where);
    }
  });

  test("decodeUtf8 reads long text, whichever character a chunk ends in", () => {
    for (const lead of ["", "a", "ab", "abc"]) {
      const text = `${lead}${"😀".repeat(3000)}${"中é".repeat(3000)}`;
      const bytes = new TextEncoder().encode(text);
      expect(onPath(() => decodeUtf8(bytes))).toBe(text);
      expect(() => onPath(() => decodeUtf8(bytes.subarray(0, -1)))).toThrow(
        `index ${bytes.length - 2}`,
      );
    }
  });

  test("decodeUtf8 names the sequence that is malformed", () => {
    expect(() => onPath(() => decodeUtf8(Uint8Array.of(0x41, 0xe0, 0xac)))).toThrow(
      "Cannot decode UTF-8: 0xe0 at index 1 starts no character",
    );
  });
});

test.each([fromBase64, fromBase64Url, fromHex, encodeUtf8])(
  "%o has the same result or error with and without native codecs",
  (codec) => {
    fc.assert(
      fc.property(any.text, (text) => {
        const run = () => attempt(() => codec(text));
        expect(run()).toEqual(withoutNatives(run));
      }),
      { numRuns: 1000 },
    );
  },
);

test("fromBase64 accepts exactly the text that survives a round trip through atob and btoa", () => {
  const digitsOf = (text) => text.replace(/[\s=]/g, "");
  fc.assert(
    fc.property(any.text, (text) => {
      const isCanonical = attempt(() => digitsOf(btoa(atob(text))) === digitsOf(text)) === true;
      expect(attempt(() => fromBase64(text)) instanceof Uint8Array).toBe(isCanonical);
    }),
    { numRuns: 1000 },
  );
});

test("fromBase64 points to fromDataUrl when it gets a whole data URL", () => {
  expect(() => fromBase64("data:;base64,QUJD")).toThrow("this is a data URL: use fromDataUrl");
});

test("an argument of the wrong type throws a TypeError", () => {
  for (const encode of [toBase64, toBase64Url, toHex, decodeUtf8]) {
    expect(() => encode(new Uint16Array(1))).toThrow("or an ArrayBuffer, got Uint16Array");
  }
  for (const decode of [fromBase64, fromBase64Url, fromHex, encodeUtf8]) {
    expect(() => decode(null)).toThrow(TypeError);
  }
});
