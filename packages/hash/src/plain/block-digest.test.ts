import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cutAt, cuts } from "#testing/chunks";
import { startBlockDigest } from "./block-digest";
import { sha1 } from "./sha1";
import { sha256 } from "./sha256";

describe.each([
  ["SHA-1", sha1],
  ["SHA-256", sha256],
])("%s equals crypto.subtle's", (algorithm, start) => {
  async function check(bytes, parts) {
    const running = startBlockDigest(start());
    for (const part of parts) running.update(part);
    expect(running.digest()).toEqual(new Uint8Array(await crypto.subtle.digest(algorithm, bytes)));
  }

  test("at every length up to three blocks", async () => {
    for (let length = 0; length <= 192; length++) {
      const bytes = Uint8Array.from({ length }, (_, at) => 255 - at);
      await check(bytes, [bytes]);
    }
  });

  test("however the message is cut", async () => {
    const message = fc.uint8Array({ maxLength: 600, size: "max" });
    await fc.assert(
      fc.asyncProperty(message, fc.nat(600), cuts, (bytes, firstCut, sizes) =>
        check(bytes, [...cutAt(bytes.subarray(0, firstCut), sizes), bytes.subarray(firstCut)]),
      ),
    );
  });
});
