import { describe, expect, inject, test } from "vitest";
import { compareWithPipeline, sourceNames } from "./stream-readers";

// Both builds use the same code to lock or subscribe to a stream, so one build is enough.
describe.runIf(inject("platform") === "node")("compared with Node's pipeline", () => {
  test.each(sourceNames)(
    "every function that reads %s has the same outcome, in every state",
    async (source) => {
      const results = Object.entries(await compareWithPipeline(source));
      expect(results.length).toBeGreaterThanOrEqual(20);
      expect(results.filter(([, result]) => result !== "agrees")).toEqual([]);
    },
  );
});
