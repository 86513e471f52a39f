import type { TestProject } from "vitest/node";
import { readExpectedResults, type Results } from "./expected-results";

declare module "vitest" {
  interface ProvidedContext {
    /** What Node 24.24 returns. If you change the cases, run `npm run buffer-reference`. */
    expectedResults: Results;
  }
}

/** Passes the committed results to all test projects, because a browser cannot read the file. */
export default function provideExpectedResults(project: TestProject): void {
  project.provide("expectedResults", readExpectedResults());
}
