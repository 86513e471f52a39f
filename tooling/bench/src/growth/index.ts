import { execFileSync } from "node:child_process";
import { buildForNode } from "../runtimes";
import { markdownTable } from "../tables";
import { workloads } from "./workloads";

const ARCHIVE = "archive, from disk and back";

interface Cost {
  milliseconds: number;
  megabytes: number;
}

function describe({ milliseconds, megabytes }: Cost): string {
  return `${Math.round(milliseconds)} ms, ${Math.round(megabytes)} MB`;
}

/** Runs the portable build, whose loops are our own, at a realistic size and at ten times that. */
export function growthTable(filter: RegExp): string | undefined {
  const script = buildForNode("growth/child.ts");
  const cost = (name: string, scale: number): Cost => {
    console.log(`growth ${name} ${scale}×`);
    return JSON.parse(
      execFileSync(process.execPath, ["--conditions=browser", script, name, String(scale)], {
        encoding: "utf8",
      }),
    ) as Cost;
  };

  const rows = Object.entries(workloads)
    .filter(([name]) => filter.test(`growth ${name}`))
    .map(([name, [size, unit]]) => {
      const [small, large] = [cost(name, 1), cost(name, 10)];
      return [
        name,
        `${size.toLocaleString("en")} ${unit}`,
        describe(small),
        describe(large),
        `${(large.milliseconds / small.milliseconds).toFixed(1)}×`,
      ];
    });
  if (filter.test(`growth ${ARCHIVE}`))
    rows.push([ARCHIVE, "1,500 MB", describe(cost(ARCHIVE, 1)), "", ""]);
  return rows.length > 0
    ? markdownTable(["Work", "1× is", "At 1×", "At 10×", "Time grows"], rows)
    : undefined;
}
