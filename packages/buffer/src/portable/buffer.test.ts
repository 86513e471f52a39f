import { describe, expect, inject, test } from "vitest";
import { methodResults } from "#buffer-reference/long-inputs";
import { describeCall, outcomeOf } from "#buffer-reference/outcome";
import { casesOf, subjects } from "#buffer-reference/subjects";
import { codecPaths } from "#testing/natives";
import { PortableBuffer } from "./buffer";

describe.each(subjects)("%s behaves as it does on Node 24", (subject) => {
  let cases;

  test.each(codecPaths)("%s", (_, onPath) => {
    cases ??= casesOf(subject);
    const expected = inject("expectedResults")[subject];
    const outcomes = onPath(() => cases.map((call) => outcomeOf(PortableBuffer, call)));
    const differences = outcomes
      .map((ours, index) => ({ index, ours, node: expected[index] }))
      .filter(({ ours, node }) => ours !== node)
      .map(({ index, ours, node }) => `${describeCall(cases[index])}: ${ours}, not ${node}`)
      .sort((a, b) => a.length - b.length);

    expect(outcomes).toHaveLength(expected.length);
    expect(differences.slice(0, 5)).toEqual([]);
  });
});

test("long buffers are searched, swapped and filled as on Node 24", () => {
  expect(methodResults(PortableBuffer)).toEqual(inject("expectedResults").long);
});
