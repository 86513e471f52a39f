import { inspect } from "node:util";
import packageUtil from "util/util.js";
import { expect, test } from "vitest";
import { PortableBuffer } from "./buffer";

test.each([0, 2, 50, 51, 300])(
  "%d bytes look as Node's do, to Node and to the util package",
  (size) => {
    const ours = PortableBuffer.alloc(size, "hi");
    const expected = inspect(Buffer.alloc(size, "hi"));
    expect([inspect(ours), packageUtil.inspect(ours)]).toEqual([expected, expected]);
  },
);
