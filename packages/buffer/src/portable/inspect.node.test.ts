import { inspect } from "node:util";
import packageUtil from "util/util.js";
import { expect, test } from "vitest";
import { PortableBuffer } from "./buffer";

test.each([0, 2, 50, 51, 300])(
  "Node and the util package print a buffer of %d bytes like Node's own",
  (size) => {
    const ours = PortableBuffer.alloc(size, "hi");
    const expected = inspect(Buffer.alloc(size, "hi"));
    expect([inspect(ours), packageUtil.inspect(ours)]).toEqual([expected, expected]);
  },
);
