import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { recipe } from "#testing/recipes";
import { run } from "#testing/run";
import { createProject } from "../../checks/src/project";
import { binary } from "../src/binaries";
import { toolPath } from "../src/tool-path";

const CASE_COUNT = 10;
const NODES = ["Node 20", "Node 24", "Node 26"];

const sharedFiles = {
  "cases.cjs": readFileSync(new URL("../fixtures/fake-timers-cases.cjs", import.meta.url), "utf8"),
  "original-timer.cjs": buildSync({
    entryPoints: [toolPath("fluid-common-utils-original/lib/timer.js")],
    bundle: true,
    format: "cjs",
    write: false,
  }).outputFiles[0].text,
};

const projectWith = (name, files) =>
  createProject(inject("consumer"), `fake timers ${name}`, { ...sharedFiles, ...files });

/** The source of a clock for a runner whose fake timers have Jest's interface. */
const jestLikeClock = (api) => `{
  fakesPerformance: true,
  install: () => ${api}.useFakeTimers(),
  advance: (ms) => ${api}.advanceTimersByTime(ms),
  uninstall: () => ${api}.useRealTimers(),
}`;

async function passedInNodeTest(node, root, file) {
  const report = await run(root, binary(node), ["--test-reporter=tap", file]);
  return Number(/^# pass (\d+)$/m.exec(report)[1]);
}

test.each(NODES)("the mock timers of node:test, on %s", async (node) => {
  const root = projectWith(node, {
    "main.test.cjs": `
      const { mock, test } = require("node:test");
      require("./cases.cjs").register(test, {
        fakesPerformance: false,
        install: () => mock.timers.enable({ apis: ["setTimeout", "Date"] }),
        advance: (ms) => mock.timers.tick(ms),
        uninstall: () => mock.timers.reset(),
      });`,
    "recipe.test.mjs": recipe("limiter.test.mjs"),
  });
  expect(await passedInNodeTest(node, root, "main.test.cjs")).toBe(CASE_COUNT);
  expect(await passedInNodeTest(node, root, "recipe.test.mjs")).toBe(1);
});

test.each([
  ["with performance", true, { toNotFake: ["nextTick", "queueMicrotask"] }],
  ["without performance", false, { toFake: ["setTimeout", "clearTimeout", "Date"] }],
])("sinon's fake timers, %s", async (name, fakesPerformance, settings) => {
  const root = projectWith(`sinon ${name}`, {
    "main.test.cjs": `
      const sinon = require(${JSON.stringify(toolPath("sinon"))});
      require("./cases.cjs").register(require("node:test").test, {
        fakesPerformance: ${fakesPerformance},
        install: () => sinon.useFakeTimers(${JSON.stringify(settings)}),
        advance: (ms) => sinon.clock.tick(ms),
        uninstall: () => sinon.restore(),
      });`,
  });
  expect(await passedInNodeTest("Node 24", root, "main.test.cjs")).toBe(CASE_COUNT);
});

test.each(["node", "jsdom"])("Jest's fake timers, in its %s environment", async (environment) => {
  const root = projectWith(`jest ${environment}`, {
    "jest.config.json": JSON.stringify({
      testEnvironment: environment === "jsdom" ? toolPath("jest-environment-jsdom") : environment,
      transform: {},
      testMatch: ["**/*.test.cjs"],
      testTimeout: 60_000,
    }),
    "main.test.cjs": `require("./cases.cjs").register(test, ${jestLikeClock("jest")});`,
  });
  const flags = ["--runInBand", "--config=jest.config.json", "--json"];
  const report = await run(root, process.execPath, [binary("Jest"), ...flags]);
  expect(JSON.parse(report).numPassedTests).toBe(CASE_COUNT);
});

test("Vitest's fake timers", async () => {
  const root = projectWith("vitest", {
    "vitest.config.js": "export default { test: { globals: true, testTimeout: 60_000 } };",
    "main.test.js": `
      import { createRequire } from "node:module";
      createRequire(import.meta.url)("./cases.cjs").register(test, ${jestLikeClock("vi")});`,
  });
  const vitest = join(dirname(toolPath("vitest/package.json")), "vitest.mjs");
  await run(root, process.execPath, [vitest, "run", "--reporter=json", "--outputFile=report.json"]);
  const report = readFileSync(join(root, "report.json"), "utf8");
  expect(JSON.parse(report).numPassedTests).toBe(CASE_COUNT);
});

test("Bun's fake timers", async () => {
  const root = projectWith("bun", {
    "main.test.cjs": `
      const { jest, test } = require("bun:test");
      require("./cases.cjs").register(test, ${jestLikeClock("jest")});`,
  });
  const flags = ["--timeout=60000", "--reporter=junit", "--reporter-outfile=report.xml"];
  await run(root, binary("Bun"), ["test", ...flags, "./main.test.cjs"]);
  const report = readFileSync(join(root, "report.xml"), "utf8");
  expect(report.match(/<testcase /g)).toHaveLength(CASE_COUNT);
});
