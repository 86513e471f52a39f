import { checkNumber } from "@isobase/core/internal";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { Lifetimes } from "../timers/lifetimes";
import { ownCopy } from "../own-copy";
import { checkNotDisposed, Resource } from "../resource";

const passed = Symbol("passed");
const lifetimes = Symbol("lifetimes");
const hasEmptyWindow = Symbol("hasEmptyWindow");

function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

/**
 * Drops a message if the same client's identical message was let through within the last
 * `windowMs`. A message that is dropped does not extend that time. Use it for reports, such as
 * errors. For a state, such as presence, use `throttle`, which always delivers the last value.
 *
 * @example
 * ```ts
 * import { DuplicateFilter } from "@isobase/async";
 *
 * using duplicates = new DuplicateFilter(5000);
 * duplicates.filter("ada", ["disk full", "disk full", "offline"]); // => ["disk full", "offline"]
 * duplicates.filter("bob", ["disk full"]); // => ["disk full"]
 * ```
 */
export class DuplicateFilter extends Resource {
  private readonly [passed] = new Set<string>();
  private readonly [lifetimes]: Lifetimes<string>;
  /** With a window of 0, nothing is a duplicate. */
  private readonly [hasEmptyWindow]: boolean;

  /**
   * Creates a filter that has seen no messages.
   *
   * @param windowMs How long a message is remembered, in milliseconds. With 0, nothing is dropped.
   * @throws TypeError if `windowMs` is not a number, and RangeError if it is negative or NaN.
   */
  constructor(windowMs: number, options: ClockOptions = {}) {
    super();
    checkNumber("create a duplicate filter", "windowMs", windowMs, 0);
    this[hasEmptyWindow] = windowMs === 0;
    const forget = (key: string): boolean => this[passed].delete(key);
    this[lifetimes] = new Lifetimes(windowMs, steadyClock(options.now), forget);
  }

  /** The number of messages in memory. It can include expired messages that are not freed yet. */
  get size(): number {
    return this[passed].size;
  }

  /**
   * Returns the messages that are not duplicates, and remembers them. Takes amortised O(1) time for
   * each message.
   *
   * @throws TypeError unless `clientId` is a string and `messages` is an array of strings.
   * @throws Error if the filter has been disposed.
   */
  filter(clientId: string, messages: readonly string[]): string[] {
    checkNotDisposed(this);
    if (typeof clientId !== "string" || !isListOfStrings(messages)) {
      throw new TypeError("Cannot filter messages: expected a string and an array of strings");
    }
    const now = this[lifetimes].sweep();
    // The length prefix keeps client "a" with message "bc" apart from client "ab" with message "c".
    const client = `${clientId.length}:${clientId}`;
    return messages.filter((message) => {
      const key = client + message;
      if (this[passed].has(key)) return false;
      if (this[hasEmptyWindow]) return true;
      const kept = ownCopy(key);
      this[passed].add(kept);
      this[lifetimes].start(kept, now);
      return true;
    });
  }

  /**
   * Forgets all messages and stops the cleanup timer. Calling `filter` afterwards throws an Error.
   */
  override dispose(): void {
    super.dispose();
    this[passed].clear();
    this[lifetimes].clear();
  }
}
