import { firstIndex } from "./binary-search";
import { checkAtLeast, checkFinite, checkHasRanges } from "./checks";

/** A point, and `length` further steps in which both sequences rose by one. */
export interface ISequenceRange {
  primary: number;
  secondary: number | undefined;
  length: number;
}

/** A tracker's state, in the shape that Fluid's RangeTracker reads and writes. */
export interface ISequenceTrackerSnapshot {
  ranges: ISequenceRange[];
  lastPrimary: number;
  lastSecondary: number | undefined;
}

const READ = "read the snapshot";

function copyRange({ length, primary, secondary }: ISequenceRange): ISequenceRange {
  return { length, primary, secondary };
}

/** Fluid's snapshots may lack a secondary until the first `add`. */
function checkSecondary(action: string, name: string, value: unknown): void {
  if (value != null && !Number.isNaN(value)) checkFinite(action, name, value);
}

function checkSnapshot(snapshot: ISequenceTrackerSnapshot): void {
  checkHasRanges(READ, snapshot);
  if (snapshot.ranges.length === 0) throw new RangeError(`Cannot ${READ}: ranges is empty`);
  let previous = -Infinity;
  for (const [index, range] of snapshot.ranges.entries()) {
    checkAtLeast(READ, `ranges[${index}].primary`, range?.primary, previous);
    checkAtLeast(READ, `ranges[${index}].length`, range.length, 0);
    checkSecondary(READ, `ranges[${index}].secondary`, range.secondary);
    previous = range.primary;
  }
  checkFinite(READ, "lastPrimary", snapshot.lastPrimary);
  checkSecondary(READ, "lastSecondary", snapshot.lastSecondary);
}

function secondaryAt(range: ISequenceRange, primary: number): number {
  return range.secondary! + Math.min(primary - range.primary, range.length);
}

/** A 1:N map between two rising sequence numbers, which stores runs that rise in step as one range. */
export class SequenceTracker {
  readonly #ranges: ISequenceRange[];
  /** Ranges before this index lie below the base, and are dropped in batches. */
  #first = 0;
  #lastPrimary: number;
  #lastSecondary: number | undefined;

  constructor(snapshot: ISequenceTrackerSnapshot);
  constructor(primary: number, secondary: number);
  constructor(start: ISequenceTrackerSnapshot | number, secondary?: number) {
    if (typeof start === "number") {
      checkFinite("start a sequence", "primary", start);
      if (secondary !== undefined) checkFinite("start a sequence", "secondary", secondary);
      start = {
        ranges: [{ length: 0, primary: start, secondary }],
        lastPrimary: start,
        lastSecondary: secondary,
      };
    }
    checkSnapshot(start);
    this.#ranges = start.ranges.map(copyRange);
    this.#lastPrimary = start.lastPrimary;
    this.#lastSecondary = start.lastSecondary;
  }

  /** The lowest primary that can be looked up. */
  get base(): number {
    return this.#ranges[this.#first].primary;
  }

  /** The primary last added. */
  get primaryHead(): number {
    return this.#lastPrimary;
  }

  /** The secondary last added. */
  get secondaryHead(): number | undefined {
    return this.#lastSecondary;
  }

  serialize(): ISequenceTrackerSnapshot {
    const ranges = this.#ranges.slice(this.#first).map(copyRange);
    return { lastPrimary: this.#lastPrimary, lastSecondary: this.#lastSecondary, ranges };
  }

  /** Records a pair in O(1). Neither number may fall, and `primary` may not lie below the base. */
  add(primary: number, secondary: number): void {
    checkAtLeast("add a pair", "primary", primary, Math.max(this.#lastPrimary, this.base));
    checkAtLeast("add a pair", "secondary", secondary, this.#lastSecondary ?? -Infinity);
    this.#lastPrimary = primary;
    this.#lastSecondary = secondary;

    const run = this.#ranges[this.#ranges.length - 1];
    const primaryStep = primary - (run.primary + run.length);
    const secondaryStep = secondary - (run.secondary! + run.length);
    if (secondaryStep === 0) return;

    if (primaryStep === 1 && secondaryStep === 1) {
      run.length++;
    } else if (primaryStep === 0 && run.length === 0) {
      run.secondary = secondary;
    } else {
      // A primary that comes again takes its new secondary, and so leaves the run.
      if (primaryStep === 0) run.length--;
      this.#ranges.push({ length: 0, primary, secondary });
    }
  }

  /** The secondary of the nearest pair at or below `primary`, in O(log n). */
  get(primary: number): number {
    return secondaryAt(this.#ranges[this.#indexOf("look up a secondary", primary)], primary);
  }

  /** Forgets everything below `primary`, in amortised O(log n). */
  updateBase(primary: number): void {
    this.#first = this.#indexOf("update the base", primary);
    const range = this.#ranges[this.#first];
    const length = Math.max(range.primary + range.length - primary, 0);
    this.#ranges[this.#first] = { length, primary, secondary: secondaryAt(range, primary) };
    if (this.#first * 2 > this.#ranges.length) {
      this.#ranges.splice(0, this.#first);
      this.#first = 0;
    }
  }

  #indexOf(action: string, primary: number): number {
    checkAtLeast(action, "primary", primary, this.base);
    const ranges = this.#ranges;
    return firstIndex(ranges.length, (index) => ranges[index].primary > primary) - 1;
  }
}
