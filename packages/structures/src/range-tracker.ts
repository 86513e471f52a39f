import { checkFinite, checkNumber, checkSafeInteger } from "@isobase/core/internal";
import { checkHasRanges, READ_SNAPSHOT } from "./snapshot";
import { type Span, SpanList } from "./span-list";

/**
 * One mapped span: `length` positions starting at `primary` map to as many positions starting at
 * `secondary`.
 */
export interface IRange {
  /** The first position of the span in the primary coordinate. */
  primary: number;
  /** The position in the secondary coordinate that `primary` maps to. */
  secondary: number;
  /** The number of positions in the span. */
  length: number;
}

/** The state of a {@link RangeTracker}, as plain data that can be stored as JSON. */
export interface IRangeTrackerSnapshot {
  /** The ranges, sorted by `primary`. They do not overlap. */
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

function rangesOf({ spans, shift }: { spans: SpanList; shift: number }): IRange[] {
  return Array.from(spans, (span) => toRange(span, shift));
}

function endsOf(ranges: IRange[]): Omit<IRangeTrackerSnapshot, "ranges"> {
  const last = ranges[ranges.length - 1] as IRange | undefined;
  return {
    lastPrimary: last ? last.primary + last.length : 0,
    lastSecondary: last ? last.secondary + last.length : 0,
  };
}

/**
 * Maps spans of one coordinate (the primary) to another (the secondary), such as offsets in a
 * document to offsets in its displayed text. A span includes its start and excludes its end. Both
 * are integers from 0. A secondary position may be any finite number.
 *
 * Every method throws a TypeError for a position that is not a number. A call that throws changes
 * nothing.
 *
 * @example
 * ```ts
 * import { RangeTracker } from "@isobase/structures";
 *
 * const tracker = new RangeTracker();
 * tracker.add(100, 200, 600);
 * tracker.map(150); // => 650
 * tracker.map(200); // => undefined
 * ```
 */
export class RangeTracker implements Iterable<IRange> {
  /**
   * `shift` is added to each span's secondary position when the span is read. `updateBase` can
   * therefore move all spans by changing that one number.
   */
  private readonly [state] = { spans: new SpanList(), shift: 0 };

  /**
   * Creates an empty tracker, or restores one from the result of `serialize`.
   *
   * @throws TypeError or RangeError if the snapshot is invalid.
   */
  constructor(snapshot?: IRangeTrackerSnapshot) {
    if (snapshot !== undefined) this.deserialize(snapshot);
  }

  /**
   * Maps the span `[primaryStart, primaryEnd)` to the positions from `secondaryStart`. It replaces
   * the parts of existing spans that it overlaps. Adjacent spans are not merged. An empty span does
   * nothing.
   *
   * @throws RangeError unless the start and end are integers with `0 <= start <= end`, and
   *   `secondaryStart` is finite.
   */
  add(primaryStart: number, primaryEnd: number, secondaryStart: number): void {
    const action = "add a span";
    checkSafeInteger(action, "primaryStart", primaryStart, 0);
    checkSafeInteger(action, "primaryEnd", primaryEnd, primaryStart);
    checkFinite(action, "secondaryStart", secondaryStart);
    if (primaryEnd === primaryStart) return;
    const { spans, shift } = this[state];
    spans.set({ start: primaryStart, end: primaryEnd, target: secondaryStart - shift });
  }

  /**
   * Unmaps the span `[start, end)`. A span that is only partly inside is cut, and keeps the mapping
   * of its remaining positions. Later spans do not move. An empty span does nothing.
   *
   * @throws RangeError unless `start` and `end` are integers with `0 <= start <= end`.
   */
  remove(start: number, end: number): void {
    checkSafeInteger("remove a span", "start", start, 0);
    checkSafeInteger("remove a span", "end", end, start);
    if (end > start) this[state].spans.delete(start, end);
  }

  /**
   * Returns the range that contains `position`, or `undefined` if there is none. Takes O(log n)
   * time.
   *
   * @param end If given, the first range that overlaps `[position, end)` is returned.
   * @throws RangeError if `position` is negative or not finite, or `end` is less than `position`.
   */
  get(position: number, end?: number): IRange | undefined {
    checkFinite("look up a range", "position", position, 0);
    if (end !== undefined) checkNumber("look up a range", "end", end, position);
    const span = this[state].spans.atOrAfter(position);
    if (!span) return undefined;
    const isHit = end === undefined ? span.start <= position : Math.max(span.start, position) < end;
    return isHit ? toRange(span, this[state].shift) : undefined;
  }

  /**
   * Returns the last range that starts at or before `position`, or `undefined` if there is none.
   * Unlike `get`, it also finds a range for a position in a gap, or at the very end of a span.
   * Takes O(log n) time.
   *
   * @throws RangeError if `position` is negative or not finite.
   * @example
   * An editor shows the Markdown `a **bold** b` as `a bold b`, and maps a caret between the two.
   * ```ts
   * import { RangeTracker } from "@isobase/structures";
   *
   * const toDisplay = new RangeTracker();
   * toDisplay.add(0, 2, 0); // "a "
   * toDisplay.add(4, 8, 2); // "bold"
   * toDisplay.add(10, 12, 6); // " b"
   *
   * function mapCaret(tracker: RangeTracker, caret: number): number {
   *   const range = tracker.getAtOrBefore(caret);
   *   if (!range) return 0; // The caret is before the first mapped span.
   *   // A caret in hidden text moves to the end of the visible text before it.
   *   return range.secondary + Math.min(caret - range.primary, range.length);
   * }
   *
   * // In the middle of "bold", between the closing asterisks, and at the end of the text:
   * [6, 9, 12].map((caret) => mapCaret(toDisplay, caret)); // => [4, 6, 8]
   *
   * // For the other direction, swap the two coordinates of each range.
   * const toSource = new RangeTracker();
   * for (const { primary, secondary, length } of toDisplay) {
   *   toSource.add(secondary, secondary + length, primary);
   * }
   * mapCaret(toSource, 4); // => 6
   * ```
   */
  getAtOrBefore(position: number): IRange | undefined {
    checkFinite("look up a range", "position", position, 0);
    const span = this[state].spans.atOrBefore(position);
    return span && toRange(span, this[state].shift);
  }

  /**
   * Returns the secondary position that `position` maps to, or `undefined` if no span contains it.
   *
   * @throws RangeError if `position` is negative or not finite.
   */
  map(position: number): number | undefined {
    const range = this.get(position);
    return range && range.secondary + (position - range.primary);
  }

  /**
   * Shifts all secondary positions by the same amount, so that `primaryBase` maps to
   * `secondaryBase`. If no span contains `primaryBase`, the last span before `primaryBase` is
   * treated as if it were long enough to contain it. If there is no such span, the first span is
   * used. An empty tracker does not change.
   *
   * @throws RangeError if `primaryBase` is negative, or either argument is not finite.
   */
  updateBase(primaryBase: number, secondaryBase: number): void {
    checkFinite("update the base", "primaryBase", primaryBase, 0);
    checkFinite("update the base", "secondaryBase", secondaryBase);
    const span =
      this[state].spans.atOrBefore(primaryBase) ?? this[state].spans.atOrAfter(primaryBase);
    if (span) this[state].shift = secondaryBase - (span.target + (primaryBase - span.start));
  }

  /**
   * Unmaps every position before `position`. This is the same as `remove(0, position)`.
   *
   * @throws RangeError unless `position` is an integer from 0.
   */
  trim(position: number): void {
    checkSafeInteger("trim", "position", position, 0);
    this[state].spans.delete(0, position);
  }

  /**
   * Iterates over the ranges in order of `primary`. They are copied first, in O(n), so the loop may
   * change the tracker.
   */
  [Symbol.iterator](): IterableIterator<IRange> {
    return rangesOf(this[state]).values();
  }

  /** Returns a copy of the tracker's state, which can be stored as JSON. */
  serialize(): IRangeTrackerSnapshot {
    const ranges = rangesOf(this[state]);
    return { ranges, ...endsOf(ranges) };
  }

  /**
   * Replaces the tracker's state with a snapshot from `serialize`.
   *
   * @throws TypeError or RangeError if the snapshot is invalid. The tracker is then unchanged.
   */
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
