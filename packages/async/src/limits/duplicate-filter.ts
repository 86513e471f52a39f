import { checkNumber } from "@isobase/core/internal";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { Lifetimes } from "../timers/lifetimes";
import { ownCopy } from "../own-copy";
import { checkNotDisposed, Resource } from "../resource";

const passed = Symbol("passed");
const lifetimes = Symbol("lifetimes");
const isBrief = Symbol("isBrief");

function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

/** Passes a client's message only if the same one was not passed within the window. */
export class DuplicateFilter extends Resource {
  private readonly [passed] = new Set<string>();
  private readonly [lifetimes]: Lifetimes<string>;
  /** With a window of 0, nothing is a duplicate. */
  private readonly [isBrief]: boolean;

  constructor(windowMs: number, options: ClockOptions = {}) {
    super();
    checkNumber("create a duplicate filter", "windowMs", windowMs, 0);
    this[isBrief] = windowMs === 0;
    const forget = (key: string): boolean => this[passed].delete(key);
    this[lifetimes] = new Lifetimes(windowMs, steadyClock(options.now), forget);
  }

  /** How many messages it holds in memory. */
  get size(): number {
    return this[passed].size;
  }

  /** The messages that pass, in amortised O(1) each. */
  filter(clientId: string, messages: readonly string[]): string[] {
    checkNotDisposed(this);
    if (typeof clientId !== "string" || !isListOfStrings(messages)) {
      throw new TypeError("Cannot filter messages: expected a string and an array of strings");
    }
    const now = this[lifetimes].sweep();
    // The length says where the id ends, whatever characters it has.
    const client = `${clientId.length}:${clientId}`;
    return messages.filter((message) => {
      const key = client + message;
      if (this[passed].has(key)) return false;
      if (this[isBrief]) return true;
      const kept = ownCopy(key);
      this[passed].add(kept);
      this[lifetimes].start(kept, now);
      return true;
    });
  }

  override dispose(): void {
    super.dispose();
    this[passed].clear();
    this[lifetimes].clear();
  }
}
