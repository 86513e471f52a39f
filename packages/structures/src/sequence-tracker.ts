import { checkFinite } from "@isobase/core/internal";
import { firstIndex } from "./binary-search";
import { checkHasRanges, READ_SNAPSHOT } from "./snapshot";

/**
 * A run of pairs in which both numbers rise by 1: the pair (`primary`, `secondary`), and `length`
 * more pairs after it.
 */
export interface ISequenceRange {
  primary: number;
  secondary: number | undefined;
  length: number;
}

/**
 * The state of a {@link SequenceTracker}, in the format that Fluid's RangeTracker reads and writes.
 */
export interface ISequenceTrackerSnapshot {
  ranges: ISequenceRange[];
  lastPrimary: number;
  lastSecondary: number | undefined;
}

interface TrackerState extends ISequenceTrackerSnapshot {
  /**
   * The index of the first range in use. Earlier ranges are below the base, and are removed in
   * batches.
   */
  first: number;
}

const state = Symbol("state");

function copyRange({ length, primary, secondary }: ISequenceRange): ISequenceRange {
  return { length, primary, secondary };
}

/**
 * Also accepts `undefined`, `null` and NaN, because Fluid's snapshots may have no secondary before
 * the first `add`.
 */
function checkSecondary(action: string, name: string, value: unknown): void {
  if (value != null && !Number.isNaN(value)) checkFinite(action, name, value);
}

function checkSnapshot(snapshot: ISequenceTrackerSnapshot): void {
  checkHasRanges(snapshot);
  if (snapshot.ranges.length === 0)
    throw new RangeError(`Cannot ${READ_SNAPSHOT}: ranges is empty`);
  let previous = -Infinity;
  for (const [index, range] of snapshot.ranges.entries()) {
    checkFinite(READ_SNAPSHOT, `ranges[${index}].primary`, range?.primary, previous);
    checkFinite(READ_SNAPSHOT, `ranges[${index}].length`, range.length, 0);
    checkSecondary(READ_SNAPSHOT, `ranges[${index}].secondary`, range.secondary);
    previous = range.primary;
  }
  checkFinite(READ_SNAPSHOT, "lastPrimary", snapshot.lastPrimary);
  checkSecondary(READ_SNAPSHOT, "lastSecondary", snapshot.lastSecondary);
}

function secondaryAt(range: ISequenceRange, primary: number): number {
  return range.secondary! + Math.min(primary - range.primary, range.length);
}

function startingAt(primary: number, secondary: number | undefined): TrackerState {
  checkFinite("start a sequence", "primary", primary);
  if (secondary !== undefined) checkFinite("start a sequence", "secondary", secondary);
  return {
    ranges: [{ length: 0, primary, secondary }],
    first: 0,
    lastPrimary: primary,
    lastSecondary: secondary,
  };
}

function restoring(snapshot: ISequenceTrackerSnapshot): TrackerState {
  if (snapshot === undefined) {
    throw new TypeError(
      "Cannot start a sequence: expected a snapshot, or a primary and a secondary number. " +
        "For the tracker of spans, import RangeTracker from @isobase/structures",
    );
  }
  checkSnapshot(snapshot);
  const { ranges, lastPrimary, lastSecondary } = snapshot;
  return { ranges: ranges.map(copyRange), first: 0, lastPrimary, lastSecondary };
}

/** Returns the index of the last range that starts at or below `primary`. */
function indexOf(ranges: ISequenceRange[], primary: number): number {
  return firstIndex(ranges.length, (index) => ranges[index].primary > primary) - 1;
}

/**
 * Maps one increasing sequence number (the primary) to another (the secondary). You record pairs,
 * and look up the secondary that was current at any primary. Consecutive pairs in which both
 * numbers rise by 1 are stored as a single range. `@fluidframework/common-utils` calls this class
 * RangeTracker.
 *
 * @example
 * ```ts
 * import { SequenceTracker } from "@isobase/structures";
 *
 * const tracker = new SequenceTracker(0, 10);
 * tracker.add(5, 40);
 * tracker.get(4); // => 10
 * tracker.get(5); // => 40
 * ```
 */
export class SequenceTracker {
  declare private readonly [state]: TrackerState;

  /**
   * Restores a tracker from the result of `serialize`.
   *
   * @throws TypeError or RangeError if the snapshot is invalid.
   */
  constructor(snapshot: ISequenceTrackerSnapshot);
  /**
   * Creates a tracker with its first pair.
   *
   * @throws RangeError if either number is not finite.
   */
  constructor(primary: number, secondary: number);
  constructor(start: ISequenceTrackerSnapshot | number, secondary?: number) {
    this[state] = typeof start === "number" ? startingAt(start, secondary) : restoring(start);
  }

  /** The lowest primary that can be looked up. */
  get base(): number {
    const { ranges, first } = this[state];
    return ranges[first].primary;
  }

  /** The primary of the most recent pair. */
  get primaryHead(): number {
    return this[state].lastPrimary;
  }

  /** The secondary of the most recent pair. */
  get secondaryHead(): number | undefined {
    return this[state].lastSecondary;
  }

  /** Returns a copy of the tracker's state, which you can pass to the constructor. */
  serialize(): ISequenceTrackerSnapshot {
    const { ranges, first, lastPrimary, lastSecondary } = this[state];
    return { lastPrimary, lastSecondary, ranges: ranges.slice(first).map(copyRange) };
  }

  /**
   * Records a pair, in O(1). Adding the same primary again replaces its secondary.
   *
   * @throws RangeError if either number is not finite or is lower than in the previous pair, or if
   *   `primary` is below `base`.
   */
  add(primary: number, secondary: number): void {
    checkFinite("add a pair", "primary", primary, Math.max(this[state].lastPrimary, this.base));
    checkFinite("add a pair", "secondary", secondary, this[state].lastSecondary ?? -Infinity);
    this[state].lastPrimary = primary;
    this[state].lastSecondary = secondary;

    const { ranges } = this[state];
    const run = ranges[ranges.length - 1];
    const primaryStep = primary - (run.primary + run.length);
    const secondaryStep = secondary - (run.secondary! + run.length);
    if (secondaryStep === 0) return;

    if (primaryStep === 1 && secondaryStep === 1) {
      run.length++;
    } else if (primaryStep === 0 && run.length === 0) {
      run.secondary = secondary;
    } else {
      // If the run's last primary is added again, it gets a new secondary and is no longer part of
      // the run.
      if (primaryStep === 0) run.length--;
      ranges.push({ length: 0, primary, secondary });
    }
  }

  /**
   * Returns the secondary of the nearest pair at or below `primary`, in O(log n).
   *
   * @throws RangeError if `primary` is below `base`, or is not finite.
   */
  get(primary: number): number {
    checkFinite("look up a secondary", "primary", primary, this.base);
    const { ranges } = this[state];
    return secondaryAt(ranges[indexOf(ranges, primary)], primary);
  }

  /**
   * Raises `base` to `primary`, and frees the pairs below it. Takes amortised O(log n) time.
   *
   * @throws RangeError if `primary` is below `base`, or is not finite.
   */
  updateBase(primary: number): void {
    checkFinite("update the base", "primary", primary, this.base);
    const { ranges } = this[state];
    const first = indexOf(ranges, primary);
    const range = ranges[first];
    const length = Math.max(range.primary + range.length - primary, 0);
    ranges[first] = { length, primary, secondary: secondaryAt(range, primary) };

    const isMostlyForgotten = first * 2 > ranges.length;
    if (isMostlyForgotten) ranges.splice(0, first);
    this[state].first = isMostlyForgotten ? 0 : first;
  }
}
