import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gitHashFile } from "./index";

test("equals git hash-object", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 2000, size: "max" }), async (input) => {
      expect(`${await gitHashFile(input)}\n`).toBe(
        execFileSync("git", ["hash-object", "--stdin"], { input, encoding: "utf8" }),
      );
    }),
    { numRuns: 25 },
  );
});
