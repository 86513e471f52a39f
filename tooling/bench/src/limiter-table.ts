import { execFileSync } from "node:child_process";
import { buildForNode } from "./bundles";
import { markdownTable } from "./tables";

interface Cost {
  name: string;
  keyCount: number;
  memory: number[];
  redis: number[];
  microseconds: number;
}

export function limiterTable(): string {
  const printed = execFileSync(
    process.execPath,
    ["--expose-gc", buildForNode("limiter-costs.ts")],
    { encoding: "utf8" },
  );
  const bytes = (rises: number[]): string =>
    rises.map((rise) => Math.max(Math.round(rise), 0)).join(" + ");
  const rows = (JSON.parse(printed) as Cost[]).map(
    ({ name, keyCount, memory, redis, microseconds }) => [
      name,
      keyCount.toLocaleString("en"),
      bytes(memory),
      bytes(redis),
      `${microseconds.toFixed(1)} µs`,
    ],
  );
  return markdownTable(
    ["Limiter", "Keys", "Bytes in memory", "Bytes in Redis", "Redis's CPU"],
    rows,
  );
}
