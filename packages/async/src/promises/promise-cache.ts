import { checkCount, checkNumber } from "@isobase/core/internal";
import { CacheEntries, type Expiry } from "./cache-entries";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { ownCopy } from "../own-copy";
import { checkNotDisposed, Resource } from "../resource";

/** An entry lives for ever, for a time from when it was added, or for a time from its last use. */
export type PromiseCacheExpiry =
  | { policy: "indefinite" }
  | {
      policy: "absolute" | "sliding";
      durationMs: number;
      /**
       * When the lifetime starts: on `"add"`, the default, or when the promise settles. With
       * `"settle"`, a load that is slower than `durationMs` is not started twice.
       */
      startsOn?: "add" | "settle" | undefined;
    };

/** The options of a {@link PromiseCache}. */
export interface PromiseCacheOptions extends ClockOptions {
  /** Indefinite by default. */
  expiry?: PromiseCacheExpiry | undefined;
  /** Whether a promise that failed with this error leaves the cache. By default all do. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As a rejection handler's is.
  removeOnError?: ((error: any) => boolean) | undefined;
  /** Past this many entries, the least recently used one leaves. Unlimited by default. */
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
 * Shares one promise among all who ask for a key. Every operation is amortised O(1).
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
  private readonly [rules]: { removeOnError(error: unknown): boolean; livesFromSettling: boolean };

  constructor(options: PromiseCacheOptions = {}) {
    super();
    const { expiry = { policy: "indefinite" }, maxSize = Infinity } = options;
    checkCount(CREATE, "maxSize", maxSize);
    this[entries] = new CacheEntries(maxSize, readExpiry(expiry, options.now));
    this[rules] = {
      removeOnError: options.removeOnError ?? (() => true),
      livesFromSettling: "startsOn" in expiry && expiry.startsOn === "settle",
    };
  }

  /** Whether the key has a promise. This does not count as a use. */
  has(key: Key): boolean {
    return this[entries].peek(key) !== undefined;
  }

  /** The key's promise, if it has one. */
  get(key: Key): Promise<Result> | undefined {
    return this[entries].use(key);
  }

  /** Forgets a key, and returns whether it was present. */
  remove(key: Key): boolean {
    const wasPresent = this[entries].peek(key) !== undefined;
    this[entries].delete(key);
    return wasPresent;
  }

  /** The key's promise. `asyncFn` is called to make it only if there is none. */
  async addOrGet(key: Key, asyncFn: () => Promise<Result>): Promise<Result> {
    return this.get(key) ?? this[insert](key, asyncFn);
  }

  /** Like `addOrGet`, but returns whether the key was new. */
  add(key: Key, asyncFn: () => Promise<Result>): boolean {
    if (this.get(key)) return false;
    void this[insert](key, asyncFn);
    return true;
  }

  /** Like `addOrGet`, for a value that is at hand. */
  addValueOrGet(key: Key, value: Result): Promise<Result> {
    return this.addOrGet(key, async () => value);
  }

  /** Like `add`, for a value that is at hand. */
  addValue(key: Key, value: Result): boolean {
    return this.add(key, async () => value);
  }

  /** Forgets every key. */
  clear(): void {
    this[entries].clear();
  }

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
    if (this[rules].livesFromSettling) promise.then(startLifetime, startLifetime);
    else startLifetime();
    return promise;
  }
}
