import { expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { createProject, expected, IMPORTS } from "../src/project";

test("tooling/checks/fixtures/expected.json has what the conformance run observes", async () => {
  const project = createProject(inject("consumer"), "conformance", {
    "main.js": `${IMPORTS} console.log(JSON.stringify(await observe(libraries)));`,
  });
  expect(JSON.parse(await run(project, process.execPath, ["main.js"]))).toEqual(expected);
});
