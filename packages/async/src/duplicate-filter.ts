import { performanceNow } from "@isobase/core";
import { checkNumber } from "./checks";
import { ExpiringKeys } from "./expiring-keys";
import type { ClockOptions } from "./rate-limiter";
import { checkNotDisposed, Resource } from "./resource";

/** Passes a client's message only if the same one was not passed within the window. */
export class DuplicateFilter extends Resource {
  readonly #passed: ExpiringKeys<string>;

  constructor(windowMs: number, { now = performanceNow }: ClockOptions = {}) {
    super();
    checkNumber("create a duplicate filter", "windowMs", windowMs, 0);
    this.#passed = new ExpiringKeys(windowMs, now);
  }

  /** How many messages it holds in memory. */
  get size(): number {
    return this.#passed.size;
  }

  /** The messages that pass, in amortised O(1) each. */
  filter(clientId: string, messages: readonly string[]): string[] {
    checkNotDisposed(this);
    if (
      typeof clientId !== "string" ||
      !Array.isArray(messages) ||
      messages.some((each) => typeof each !== "string")
    ) {
      throw new TypeError("Cannot filter messages: expected a string and an array of strings");
    }
    return (messages as readonly string[]).filter((message) => {
      // The length says where the id ends, whatever characters it has.
      const key = `${clientId.length}:${clientId}${message}`;
      this.#passed.sweep();
      if (this.#passed.has(key)) return false;
      this.#passed.renew(key);
      return true;
    });
  }

  override dispose(): void {
    super.dispose();
    this.#passed.clear();
  }
}
