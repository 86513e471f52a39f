// Runs one workload at one input size, and prints its time and peak memory. Each run has its own
// process.

import { workloads } from "./workloads";

const [name, scale] = process.argv.slice(2);
const [size, , prepare] = workloads[name];
const work = prepare(size * Number(scale));
const start = performance.now();
await work();
const milliseconds = performance.now() - start;
console.log(
  JSON.stringify({ milliseconds, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }),
);
