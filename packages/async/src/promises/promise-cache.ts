import { checkCount, checkNumber } from "@isobase/core/internal";
import { CacheEntries, type Expiry } from "./cache-entries";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { ownCopy } from "../own-copy";
import { checkNotDisposed, Resource } from "../resource";

/**
 * When cache entries expire: never (`"indefinite"`), a fixed time after they were added
 * (`"absolute"`), or a fixed time after they were last used (`"sliding"`).
 */
export type PromiseCacheExpiry =
  | { policy: "indefinite" }
  | {
      policy: "absolute" | "sliding";
      /** How long an entry stays in the cache, in milliseconds. */
      durationMs: number;
      /**
       * When `durationMs` starts to count: when the entry is added (`"add"`, the default), or when
       * its promise settles (`"settle"`). With `"settle"`, an entry cannot expire while it is
       * loading, so a slow load is not started twice.
       */
      startsOn?: "add" | "settle" | undefined;
    };

/** The options of a {@link PromiseCache}. */
export interface PromiseCacheOptions extends ClockOptions {
  /** When entries expire. By default they never do. */
  expiry?: PromiseCacheExpiry | undefined;
  /**
   * Is called with the error when a cached promise rejects. Return true to remove the entry, or
   * false to keep the failure cached. By default every rejected promise is removed.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As a rejection handler's is.
  removeOnError?: ((error: any) => boolean) | undefined;
  /**
   * The maximum number of entries. Adding another removes the least recently used entry. The
   * default is no limit.
   */
  maxSize?: number | undefined;
}

const CREATE = "create a cache";

const entries = Symbol("entries");
const rules = Symbol("rules");
const insert = Symbol("insert");

function readExpiry(expiry: PromiseCacheExpiry, now: ClockOptions["now"]): Expiry | undefined {
  if (expiry.policy === "indefinite") return undefined;
  const { policy, durationMs, startsOn = "add" } = expiry;
  if (policy !== "absolute" && policy !== "sliding") {
    throw new RangeError(`Cannot ${CREATE}: there is no expiry policy "${String(policy)}"`);
  }
  checkNumber(CREATE, "durationMs", durationMs, 0);
  if (startsOn !== "add" && startsOn !== "settle") {
    throw new RangeError(`Cannot ${CREATE}: startsOn is ${String(startsOn)}, not add or settle`);
  }
  return { durationMs, isSliding: policy === "sliding", clock: steadyClock(now) };
}

/**
 * Caches promises by key, so that all callers who ask for a key share one load and its result. Keys
 * are compared as in a Map. Every operation is amortised O(1).
 *
 * @example
 * ```ts
 * import { PromiseCache } from "@isobase/async";
 *
 * const users = new PromiseCache<number, string>({ maxSize: 1000 });
 * await users.addOrGet(7, async () => "first"); // => "first"
 * await users.addOrGet(7, async () => "second"); // => "first"
 * ```
 */
export class PromiseCache<Key, Result> extends Resource {
  private readonly [entries]: CacheEntries<Key, Promise<Result>>;
  private readonly [rules]: { removeOnError(error: unknown): boolean; startsOnSettle: boolean };

  /**
   * Creates an empty cache.
   *
   * @throws RangeError if `maxSize` or `durationMs` is negative or NaN, `maxSize` is a fraction, or
   *   `policy` or `startsOn` is unknown. TypeError if an option has the wrong type.
   */
  constructor(options: PromiseCacheOptions = {}) {
    super();
    const { expiry = { policy: "indefinite" }, maxSize = Infinity } = options;
    checkCount(CREATE, "maxSize", maxSize);
    this[entries] = new CacheEntries(maxSize, readExpiry(expiry, options.now));
    this[rules] = {
      removeOnError: options.removeOnError ?? (() => true),
      startsOnSettle: "startsOn" in expiry && expiry.startsOn === "settle",
    };
  }

  /**
   * Returns whether the key is cached. This does not count as a use for `maxSize` or sliding
   * expiry.
   */
  has(key: Key): boolean {
    return this[entries].peek(key) !== undefined;
  }

  /** Returns the key's promise, or `undefined` if the key is not cached. This counts as a use. */
  get(key: Key): Promise<Result> | undefined {
    return this[entries].use(key);
  }

  /** Removes a key, and returns whether it was cached. */
  remove(key: Key): boolean {
    const wasPresent = this[entries].peek(key) !== undefined;
    this[entries].delete(key);
    return wasPresent;
  }

  /**
   * Returns the cached result for the key. If the key is not cached, calls `asyncFn` and caches its
   * promise.
   *
   * @throws Rejects if the key's promise rejects, or if the cache has been disposed.
   */
  async addOrGet(key: Key, asyncFn: () => Promise<Result>): Promise<Result> {
    return this.get(key) ?? this[insert](key, asyncFn);
  }

  /**
   * Calls `asyncFn` and caches its promise, unless the key is already cached. Returns true if it
   * added the key.
   *
   * @throws Error if the cache has been disposed.
   */
  add(key: Key, asyncFn: () => Promise<Result>): boolean {
    if (this.get(key)) return false;
    void this[insert](key, asyncFn);
    return true;
  }

  /**
   * Returns the cached result for the key. If the key is not cached, caches `value` and returns it.
   *
   * @throws Rejects if the key's promise rejects, or if the cache has been disposed.
   */
  addValueOrGet(key: Key, value: Result): Promise<Result> {
    return this.addOrGet(key, async () => value);
  }

  /**
   * Caches `value`, unless the key is already cached. Returns true if it added the key.
   *
   * @throws Error if the cache has been disposed.
   */
  addValue(key: Key, value: Result): boolean {
    return this.add(key, async () => value);
  }

  /** Removes every entry. */
  clear(): void {
    this[entries].clear();
  }

  /**
   * Removes every entry and stops the expiry timer. Adding an entry afterwards fails with an Error.
   */
  override dispose(): void {
    super.dispose();
    this.clear();
  }

  private [insert](givenKey: Key, asyncFn: () => Promise<Result>): Promise<Result> {
    checkNotDisposed(this);
    const key = ownCopy(givenKey);
    const promise = (async () => asyncFn())();
    promise.catch((error: unknown) => {
      if (this[rules].removeOnError(error) && this[entries].peek(key) === promise) this.remove(key);
    });
    this[entries].set(key, promise);

    const startLifetime = (): void => this[entries].startLifetime(key, promise);
    if (this[rules].startsOnSettle) promise.then(startLifetime, startLifetime);
    else startLifetime();
    return promise;
  }
}
