import { type Measurement, OURS, type Round } from "./case";
import type { RuntimeName } from "./runtimes";
import { type TargetId, targets } from "./targets";

/**
 * The time that isobase takes divided by the time that a peer takes, as the median over all rounds.
 */
export interface Ratio {
  runtime: RuntimeName;
  name: string;
  target: TargetId;
  peer: string;
  median: number;
  /**
   * The measurement noise: the factor between an implementation's two timings in one round. It is
   * the 75th percentile over the rounds, for whichever of the two implementations is noisier.
   */
  spread: number;
}

function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * fraction)];
}

function meanOf([first, again]: Round): number {
  return (first + again) / 2;
}

export function typicalTime(rounds: Round[]): number {
  return quantile(rounds.map(meanOf), 0.5);
}

function spreadOf(rounds: Round[]): number {
  return quantile(
    rounds.map((round) => Math.max(...round) / Math.min(...round)),
    0.75,
  );
}

export function ratiosOf(runtime: RuntimeName, { name, times, comparisons }: Measurement): Ratio[] {
  return comparisons.map(({ target, peers }) => {
    const [peer] = peers
      .filter((each) => each in times)
      .sort((a, b) => typicalTime(times[a]) - typicalTime(times[b]));
    const rounds = times[OURS].map((round, index) => meanOf(round) / meanOf(times[peer][index]));
    const spread = Math.max(spreadOf(times[OURS]), spreadOf(times[peer]));
    return { runtime, name, target, peer, median: quantile(rounds, 0.5), spread };
  });
}

export function formatRatio(value: number): string {
  return value < 0.1 ? value.toPrecision(2) : value.toFixed(2);
}

export function withSpread({ median, spread }: Ratio): string {
  return `${formatRatio(median)} ±${Math.round((spread - 1) * 100)}%`;
}

export function isOverTarget(target: TargetId, ratio: number): boolean {
  return ratio > (targets[target].max ?? Infinity);
}

/** The geometric mean of the ratios in one table row, and the highest of those ratios. */
export interface Summary {
  mean: number;
  worst: number;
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
  return { mean, worst: Math.max(...cases.map(({ median }) => median)) };
}
