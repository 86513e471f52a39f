import { expect, test } from "vitest";
import { readExpectedResults } from "../../buffer-reference/expected-results";
import { resultsOfReferenceNode } from "../src/reference-node";

test("the committed results are Node 24.24's (`npm run buffer-reference` renews them)", () => {
  const [committed, real] = [readExpectedResults(), resultsOfReferenceNode()];
  expect(Object.keys(committed)).toEqual(Object.keys(real));
  for (const subject of Object.keys(real)) {
    expect(committed[subject], subject).toEqual(real[subject]);
  }
});
