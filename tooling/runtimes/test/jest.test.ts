import { readFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { createProject, expected, REQUIRES } from "../../checks/src/project";
import { binary } from "../src/binaries";
import { toolPath } from "../src/tool-path";

/** Returns a function that runs Jest and resolves with its output. Jest must pass, and exit by itself. */
function runJest(name, environment, source) {
  const root = createProject(inject("consumer"), `jest ${name}`, {
    "jest.config.json": JSON.stringify({
      testEnvironment: environment === "jsdom" ? toolPath("jest-environment-jsdom") : environment,
      moduleNameMapper: { "^@sinonjs/fake-timers$": toolPath("@sinonjs/fake-timers") },
      transform: {},
      testMatch: ["**/*.test.cjs"],
      testTimeout: 60_000,
    }),
    "main.test.cjs": source,
  });
  return (...flags) =>
    run(root, process.execPath, [
      binary("Jest"),
      "--runInBand",
      "--config=jest.config.json",
      ...flags,
    ]);
}

test("Jest with jsdom, which has no streams, and exits by itself", async () => {
  const source = `${REQUIRES}
    test("conforms", async () => require("node:fs").writeSync(1, JSON.stringify(await observe(libraries))));`;
  expect(JSON.parse(await runJest("conformance", "jsdom", source)())).toEqual({
    ...expected,
    "streams of Blobs": "FAILED: ReferenceError: ReadableStream is not defined",
  });
});

test.each(["node", "jsdom"])("fake timers in Jest's %s environment", async (environment) => {
  const source = readFileSync(new URL("../fixtures/fake-timers.test.cjs", import.meta.url), "utf8");
  const report = JSON.parse(await runJest(`timers ${environment}`, environment, source)("--json"));
  expect(report).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
});

test.each(["node", "jsdom"])("the manual's test passes in %s", async (environment) => {
  const jest = runJest(`recipe ${environment}`, environment, recipe("limiter.test.js"));
  expect(JSON.parse(await jest("--json"))).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});
