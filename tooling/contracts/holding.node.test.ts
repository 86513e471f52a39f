import { describe, expect, inject, test } from "vitest";
import { holdToPipeline, sourceNames } from "./holding";

// Streams are taken hold of by the same code in both builds.
describe.runIf(inject("platform") === "node")("beside pipeline", () => {
  test.each(sourceNames)("every reader agrees on %s, in every state", async (source) => {
    const verdicts = Object.entries(await holdToPipeline(source));
    expect(verdicts.length).toBeGreaterThanOrEqual(20);
    expect(verdicts.filter(([, verdict]) => verdict !== "agrees")).toEqual([]);
  });
});
