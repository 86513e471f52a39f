import { getMaxListeners } from "node:events";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { waitFor } from "../index";

// The portable build cannot reach Node's limit, and browsers have none.
test.runIf(inject("platform") === "node")(
  "a thousand waits on Node's EventTarget print no warning, and keep its limit",
  async () => {
    const warn = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warn.mockRestore());
    const target = new EventTarget();
    const waits = Array.from({ length: 1000 }, () => waitFor(target, "a"));
    target.dispatchEvent(new Event("a"));
    await Promise.all(waits);
    expect([warn.mock.calls, getMaxListeners(target)]).toEqual([[], 10]);
  },
);
