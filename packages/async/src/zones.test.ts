import { expect, onTestFinished, test, vi } from "vitest";
import { bindToCurrentZone, runInRootZone } from "./zones";

// tooling/runtimes/test/zones.test.ts has the tests with the real zone.js.
test.each([null, class Zone {}, { current: "Europe/Paris", root: "UTC" }])(
  "an application's own global named Zone is ignored: %o",
  (value) => {
    vi.stubGlobal("Zone", value);
    onTestFinished(() => void vi.unstubAllGlobals());
    const task = vi.fn();
    runInRootZone(task);
    bindToCurrentZone(task)();
    expect(task).toHaveBeenCalledTimes(2);
  },
);
