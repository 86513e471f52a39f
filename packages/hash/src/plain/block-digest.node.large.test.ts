import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { startBlockDigest } from "./block-digest";
import { sha1 } from "./sha1";
import { sha256 } from "./sha256";

test.for(["sha1", "sha256"])("%s equals Node's for a message of more than 2^32 bits", (name) => {
  const [ours, nodes] = [startBlockDigest({ sha1, sha256 }[name]()), createHash(name)];
  const part = Uint8Array.from({ length: 2 ** 20 + 1 }, (_, at) => at % 251);
  for (let count = 0; count < 800; count++) for (const hash of [ours, nodes]) hash.update(part);
  expect(Buffer.from(ours.digest())).toEqual(nodes.digest());
});
