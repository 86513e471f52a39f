// A function that takes bytes must not call their methods, because a subclass may have replaced
// them.

import * as buffer from "@isobase/buffer";
import { isAscii, isUtf8 } from "@isobase/buffer/polyfill";
import { gitHashFile, hashBytes, hashFile } from "@isobase/hash";
import * as json from "@isobase/json";
import { describe, expect, test } from "vitest";
import { collect, streamOf } from "#testing/chunks";
import { codecPaths } from "#testing/natives";

const { IsoBuffer, StringDecoder } = buffer;
const ENCODINGS = ["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"];
const METHODS = "toHex toBase64 toString toJSON subarray slice set map every indexOf values";

function withOwnMethods(bytes) {
  const prototype = Object.create(Object.getPrototypeOf(bytes));
  for (const name of [...METHODS.split(" "), "constructor", Symbol.iterator]) {
    prototype[name] = () => expect.unreachable(`its own ${String(name)} was called`);
  }
  return Object.setPrototypeOf(bytes, prototype);
}

const uses = (bytes) => [
  [buffer.toHex, buffer.toBase64, buffer.toBase64Url, buffer.decodeUtf8].map((use) => use(bytes)),
  ENCODINGS.map((encoding) => buffer.bufferToString(bytes, encoding)),
  ENCODINGS.map((encoding) => new StringDecoder(encoding).end(bytes)),
  [hashBytes(bytes), buffer.toDataUrl(bytes), buffer.Uint8ArrayToArrayBuffer(bytes).byteLength],
  [isAscii(bytes), isUtf8(bytes), json.parse(bytes), json.parseJsonLines(bytes)],
  ["json-buffer", "data-url", "smartjson", "node"].map((format) =>
    json.stringify([bytes], { format }),
  ),
  [IsoBuffer.from(bytes).toString(), IsoBuffer.concat([bytes]).toString()],
  [IsoBuffer.from("a").indexOf(bytes), IsoBuffer.from("a").compare(bytes)],
  [buffer.equalBytes, buffer.compareBytes, buffer.indexOfBytes, buffer.lastIndexOfBytes].map(
    (use) => use(bytes, buffer.concatBytes([bytes])),
  ),
];

const asyncUses = (bytes) =>
  Promise.all([
    hashFile(bytes),
    gitHashFile(bytes),
    json.unpack(json.pack(bytes)),
    collect(json.packStream(bytes)),
    collect(json.readJsonLines(streamOf([bytes]))),
  ]);

describe.each([3, 200, 40_000])("a subclass of %d characters", (length) => {
  const text = JSON.stringify("é".repeat(length));
  const makers = [() => buffer.encodeUtf8(text), () => IsoBuffer.from(text)];

  test.each(codecPaths)("has the same results as its base class, with %s", (_, onPath) => {
    for (const make of makers) {
      expect(onPath(() => uses(withOwnMethods(make())))).toEqual(uses(make()));
    }
  });

  test("is hashed, packed and read as its base class is", async () => {
    for (const make of makers) {
      expect(String(await asyncUses(withOwnMethods(make())))).toBe(String(await asyncUses(make())));
    }
  });
});
