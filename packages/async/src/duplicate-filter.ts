import { checkNumber } from "@isobase/core/internal";
import { type ClockOptions, steadyClock } from "./clock";
import { Lifetimes } from "./lifetimes";
import { ownCopy } from "./own-copy";
import { checkNotDisposed, Resource } from "./resource";

const passed = Symbol("passed");
const lifetimes = Symbol("lifetimes");

function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

/** Passes a client's message only if the same one was not passed within the window. */
export class DuplicateFilter extends Resource {
  private readonly [passed] = new Set<string>();
  private readonly [lifetimes]: Lifetimes<string>;

  constructor(windowMs: number, options: ClockOptions = {}) {
    super();
    checkNumber("create a duplicate filter", "windowMs", windowMs, 0);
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
    return messages.filter((message) => {
      // The length says where the id ends, whatever characters it has.
      const key = ownCopy(`${clientId.length}:${clientId}${message}`);
      const now = this[lifetimes].sweep();
      if (this[passed].has(key)) return false;
      this[passed].add(key);
      this[lifetimes].start(key, now);
      return true;
    });
  }

  override dispose(): void {
    super.dispose();
    this[passed].clear();
    this[lifetimes].clear();
  }
}
