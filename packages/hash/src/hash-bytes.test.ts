import fc from "fast-check";
import { expect, test } from "vitest";
import { fromOtherRealm } from "#testing/realm";
import { hashBytes } from "./index";

const expectedOf = async (bytes, algorithm) =>
  new Uint8Array(await crypto.subtle.digest(algorithm, bytes));

test.for(["SHA-1", "SHA-256"])("%s equals crypto.subtle's, for any view", async (algorithm) => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 300, size: "max" }), async (bytes) => {
      const padded = Uint8Array.of(1, ...bytes, 2);
      const views = [
        bytes.buffer,
        padded.subarray(1, -1),
        new DataView(padded.buffer, 1, bytes.length),
      ];
      const expected = await expectedOf(bytes, algorithm);
      for (const view of views) expect(hashBytes(view, algorithm)).toStrictEqual(expected);
    }),
    { numRuns: 30 },
  );
});

test("bytes from another realm are hashed, with SHA-1 by default", async () => {
  const foreign = await fromOtherRealm("Uint8Array.of(1, 2)");
  expect(hashBytes(foreign)).toStrictEqual(await expectedOf(Uint8Array.of(1, 2), "SHA-1"));
});

test("names a bad argument", () => {
  expect(() => hashBytes("abc")).toThrow(new TypeError("Cannot hash: expected bytes, got String"));
  expect(() => hashBytes(new Blob([]))).toThrow("got Blob");
  expect(() => hashBytes(new Uint8Array(), "sha256")).toThrow(
    new RangeError("Cannot hash: the algorithm is sha256, not SHA-1 or SHA-256"),
  );
});
