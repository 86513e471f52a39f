import { checkFinite, checkNumber, checkSafeInteger } from "@isobase/core/internal";
import { checkHasRanges, READ_SNAPSHOT } from "./snapshot";
import { type Span, SpanList } from "./span-list";

/** `length` positions from `primary` on, which map to as many from `secondary` on. */
export interface IRange {
  primary: number;
  secondary: number;
  length: number;
}

/** A tracker's state, safe for JSON. */
export interface IRangeTrackerSnapshot {
  /** In order, and disjoint. */
  ranges: IRange[];
  /** Where the highest span ends, or 0 if there is none. */
  lastPrimary: number;
  /** Where the highest span ends in the secondary coordinate, or 0 if there is none. */
  lastSecondary: number;
}

const state = Symbol("state");

function toRange({ start, end, target }: Span, shift: number): IRange {
  return { primary: start, secondary: target + shift, length: end - start };
}

function endsOf(ranges: IRange[]): Omit<IRangeTrackerSnapshot, "ranges"> {
  const last = ranges[ranges.length - 1] as IRange | undefined;
  return {
    lastPrimary: last ? last.primary + last.length : 0,
    lastSecondary: last ? last.secondary + last.length : 0,
  };
}

/**
 * Maps half-open spans of a primary coordinate to a secondary one, such as document offsets to
 * display offsets. Spans start and end on integers from 0; secondaries may be any finite number.
 */
export class RangeTracker {
  /** `shift` is added to every stored target, so that moving the base touches no span. */
  private readonly [state] = { spans: new SpanList(), shift: 0 };

  /** Empty, or as the snapshot says. */
  constructor(snapshot?: IRangeTrackerSnapshot) {
    if (snapshot !== undefined) this.deserialize(snapshot);
  }

  /** Maps `[primaryStart, primaryEnd)`, in place of whatever it overlaps. An empty span does nothing. */
  add(primaryStart: number, primaryEnd: number, secondaryStart: number): void {
    const action = "add a span";
    checkSafeInteger(action, "primaryStart", primaryStart, 0);
    checkSafeInteger(action, "primaryEnd", primaryEnd, primaryStart);
    checkFinite(action, "secondaryStart", secondaryStart);
    if (primaryEnd === primaryStart) return;
    const { spans, shift } = this[state];
    spans.set({ start: primaryStart, end: primaryEnd, target: secondaryStart - shift });
  }

  /** The range that holds `position`, or with `end` the first that overlaps `[position, end)`. */
  get(position: number, end?: number): IRange | undefined {
    checkFinite("look up a range", "position", position, 0);
    if (end !== undefined) checkNumber("look up a range", "end", end, position);
    const span = this[state].spans.atOrAfter(position);
    if (!span) return undefined;
    const isHit = end === undefined ? span.start <= position : Math.max(span.start, position) < end;
    return isHit ? toRange(span, this[state].shift) : undefined;
  }

  /** The secondary position for `position`, if a span holds it. */
  map(position: number): number | undefined {
    const range = this.get(position);
    return range && range.secondary + (position - range.primary);
  }

  /**
   * Shifts every secondary by one amount, so that `primaryBase` maps to `secondaryBase`. In a gap it
   * measures from the span before, or else from the first.
   */
  updateBase(primaryBase: number, secondaryBase: number): void {
    checkFinite("update the base", "primaryBase", primaryBase, 0);
    checkFinite("update the base", "secondaryBase", secondaryBase);
    const span =
      this[state].spans.atOrBefore(primaryBase) ?? this[state].spans.atOrAfter(primaryBase);
    if (span) this[state].shift = secondaryBase - (span.target + (primaryBase - span.start));
  }

  /** Drops everything before `position`, cutting a span that holds it. */
  trim(position: number): void {
    checkSafeInteger("trim", "position", position, 0);
    this[state].spans.delete(0, position);
  }

  /** A copy of its state that is safe for JSON. */
  serialize(): IRangeTrackerSnapshot {
    const ranges = Array.from(this[state].spans, (span) => toRange(span, this[state].shift));
    return { ranges, ...endsOf(ranges) };
  }

  /** Replaces the tracker's state. If the snapshot is invalid, it throws and changes nothing. */
  deserialize(snapshot: IRangeTrackerSnapshot): void {
    const action = READ_SNAPSHOT;
    checkHasRanges(snapshot);
    const spans = new SpanList();
    let end = 0;
    for (const [index, range] of snapshot.ranges.entries()) {
      checkSafeInteger(action, `ranges[${index}].primary`, range?.primary, end);
      checkSafeInteger(action, `ranges[${index}].length`, range.length, 1);
      checkFinite(action, `ranges[${index}].secondary`, range.secondary);
      end = range.primary + range.length;
      spans.set({ start: range.primary, end, target: range.secondary });
    }
    for (const [name, expected] of Object.entries(endsOf(snapshot.ranges))) {
      const actual = snapshot[name as "lastPrimary" | "lastSecondary"];
      if (actual !== expected) {
        throw new RangeError(
          `Cannot ${action}: ${name} is ${actual}, but the ranges end at ${expected}`,
        );
      }
    }
    this[state].spans = spans;
    this[state].shift = 0;
  }
}
