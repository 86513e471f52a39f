import { execFileSync } from "node:child_process";
import { buildForNode } from "../bundles";
import { workloads } from "./workloads";

/** This is more than 8 GiB, the largest size that fits in the size field of a tar header. */
const ARCHIVE_BYTES = 9_000_000_000;

interface Cost {
  milliseconds: number;
  megabytes: number;
}

function printedBy(...args: string[]): unknown {
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

/**
 * Measures how running time grows with the input, by running each workload at a realistic size and
 * at ten times that size. It uses the portable build, so that it measures our algorithms and not
 * Node's.
 */
export function growthSummary(filter: RegExp): string | undefined {
  const script = buildForNode("growth/child.ts");
  const describe = ({ milliseconds, megabytes }: Cost): string =>
    `${Math.round(milliseconds)} ms, ${Math.round(megabytes)} MB`;
  const factors = Object.entries(workloads)
    .filter(([name]) => filter.test(`growth ${name}`))
    .map(([name, [size, unit]]) => {
      const [small, large] = ["1", "10"].map(
        (scale) => printedBy("--conditions=browser", script, name, scale) as Cost,
      );
      console.log(
        `growth ${name}, ${size} ${unit}: ${describe(small)}; at ten times that, ${describe(large)}`,
      );
      return { name, factor: large.milliseconds / small.milliseconds };
    })
    .sort((a, b) => a.factor - b.factor);
  if (factors.length === 0) return undefined;
  const [middle, most] = [factors[factors.length >> 1], factors[factors.length - 1]];
  return (
    `Over ${factors.length} workloads, hostile input among them, ten times the input takes ` +
    `${middle.factor.toFixed(1)} times as long at the median, and ${most.factor.toFixed(1)} times at most (${most.name}).`
  );
}

/** Packs a large file into an archive, unpacks it, and reports the peak memory use. */
export function archiveSummary(): string {
  const script = buildForNode("../../checks/fixtures/large-archive.js");
  const { sizes, hashes, peakBytes } = printedBy(script, String(ARCHIVE_BYTES)) as {
    sizes: number[];
    hashes: string[];
    peakBytes: number;
  };
  if (hashes[0] !== hashes[1] || sizes.some((size) => size !== ARCHIVE_BYTES))
    throw new Error("The archive changed its file");
  return (
    `A sparse file of ${ARCHIVE_BYTES / 1e9} GB goes into an archive and back, with equal hashes and ` +
    `\`tar\` agreeing on its size, in a process that peaks at ${Math.round(peakBytes / 1e6)} MB.`
  );
}
