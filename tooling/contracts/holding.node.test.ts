import { describe, expect, inject, test } from "vitest";
import { holdToPipeline, sourceNames } from "./holding";

// Both builds use the same code to lock or subscribe to a stream, so one build is enough.
describe.runIf(inject("platform") === "node")("compared with Node's pipeline", () => {
  test.each(sourceNames)(
    "every function that reads %s has the same outcome, in every state",
    async (source) => {
      const verdicts = Object.entries(await holdToPipeline(source));
      expect(verdicts.length).toBeGreaterThanOrEqual(20);
      expect(verdicts.filter(([, verdict]) => verdict !== "agrees")).toEqual([]);
    },
  );
});
