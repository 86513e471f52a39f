import { type Measurement, OURS } from "./case";
import type { RuntimeName } from "./runtimes";
import { type TargetId, targets } from "./targets";

/** Our time divided by a peer's: the median of the rounds, and their quartiles. */
export interface Ratio {
  runtime: RuntimeName;
  name: string;
  target: TargetId;
  peer: string;
  median: number;
  low: number;
  high: number;
}

export function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * fraction)];
}

export function ratiosOf(runtime: RuntimeName, { name, times, comparisons }: Measurement): Ratio[] {
  return comparisons.map(({ target, peers }) => {
    const [peer] = peers
      .filter((each) => each in times)
      .sort((a, b) => quantile(times[a], 0.5) - quantile(times[b], 0.5));
    const rounds = times[OURS].map((time, round) => time / times[peer][round]);
    return {
      runtime,
      name,
      target,
      peer,
      median: quantile(rounds, 0.5),
      low: quantile(rounds, 0.25),
      high: quantile(rounds, 0.75),
    };
  });
}

export function formatRatio(value: number): string {
  return value < 0.1 ? value.toPrecision(2) : value.toFixed(2);
}

export function withSpread({ median, low, high }: Ratio): string {
  return `${formatRatio(median)} (${formatRatio(low)}–${formatRatio(high)})`;
}

export function isMiss({ target, median }: Ratio): boolean {
  const { max = Infinity, isMean } = targets[target];
  return !isMean && median > max;
}

export interface Summary {
  mean: number;
  worst: number;
  count: number;
  /** How many cases miss the target; all of them, if it is one for their mean. */
  misses: number;
}

export function summarise(
  ratios: Ratio[],
  runtime: RuntimeName,
  target: TargetId,
): Summary | undefined {
  const cases = ratios.filter((ratio) => ratio.runtime === runtime && ratio.target === target);
  if (cases.length === 0) return undefined;
  const mean = Math.exp(
    cases.reduce((sum, { median }) => sum + Math.log(median), 0) / cases.length,
  );
  const { isMean, max = Infinity } = targets[target];
  const misses = isMean && mean > max ? cases.length : cases.filter(isMiss).length;
  return {
    mean,
    worst: Math.max(...cases.map(({ median }) => median)),
    count: cases.length,
    misses,
  };
}
