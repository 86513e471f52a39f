import { parseJsonLines } from "@isobase/json";
import { type Case, type Job, OURS } from "../case";
import { lineSamples } from "../inputs";

export function parseLinesCases({ traces }: Job): Case[] {
  return lineSamples(traces).map(([label, makeText]) => ({
    name: `lines parse ${label}`,
    comparisons: [{ target: "parseLines", peers: ["split"] }],
    minCalls: 6,
    prepare() {
      const text = makeText();
      return {
        [OURS]: (): unknown => parseJsonLines(text),
        split: () =>
          text
            .split("\n")
            .filter(Boolean)
            .map((line): unknown => JSON.parse(line)),
      };
    },
  }));
}
