// Runs one workload at one scale in a process of its own, and prints its time and peak memory.

import { archiveRoundTrip } from "./archive";
import { workloads } from "./workloads";

async function time(name: string, scale: number): Promise<number> {
  const [size, , prepare] = workloads[name];
  const work = prepare(size * scale);
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const [name, scale] = process.argv.slice(2);
const milliseconds = name in workloads ? await time(name, Number(scale)) : await archiveRoundTrip();
console.log(
  JSON.stringify({ milliseconds, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }),
);
