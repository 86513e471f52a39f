import { expect, test } from "vitest";
import * as core from "./index";

test("the null logger accepts every kind of event", () => {
  const logger = new core.TelemetryNullLogger();
  expect(logger).toBeInstanceOf(core.BaseTelemetryNullLogger);
  for (const method of ["send", "sendTelemetryEvent", "sendErrorEvent", "sendPerformanceEvent"]) {
    expect(logger[method]({ category: "generic", eventName: "x" })).toBeUndefined();
  }
});
