import { performanceNow } from "@isobase/core";
import { checkCount, checkNumber } from "./checks";
import { ExpiringKeys } from "./expiring-keys";
import { KeyedQueue } from "./keyed-queue";
import { checkNotDisposed, Resource } from "./resource";

/** An entry lives for ever, for a time from when it was added, or for a time from its last use. */
export type PromiseCacheExpiry =
  { policy: "indefinite" } | { policy: "absolute" | "sliding"; durationMs: number };

export interface PromiseCacheOptions {
  /** Indefinite by default. */
  expiry?: PromiseCacheExpiry | undefined;
  /** Whether a promise that failed with this error leaves the cache. By default all do. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As a rejection handler's is.
  removeOnError?: ((error: any) => boolean) | undefined;
  /** Past this many entries, the least recently used one leaves. Unlimited by default. */
  maxSize?: number | undefined;
}

const CREATE = "create a cache";

/** Shares one promise among all who ask for a key. Every operation is amortised O(1). */
export class PromiseCache<Key, Result> extends Resource {
  /** Least recently used first. */
  readonly #promises = new KeyedQueue<Key, Promise<Result>>();
  readonly #expiring: ExpiringKeys<Key> | undefined;
  readonly #isSliding: boolean;
  readonly #removeOnError: (error: unknown) => boolean;
  readonly #maxSize: number;

  constructor({
    expiry = { policy: "indefinite" },
    removeOnError = () => true,
    maxSize = Infinity,
  }: PromiseCacheOptions = {}) {
    super();
    checkCount(CREATE, "maxSize", maxSize);
    if (expiry.policy === "absolute" || expiry.policy === "sliding") {
      checkNumber(CREATE, "durationMs", expiry.durationMs, 0);
      this.#expiring = new ExpiringKeys(expiry.durationMs, performanceNow, (key) =>
        this.#promises.delete(key),
      );
    } else if (expiry.policy !== "indefinite") {
      throw new RangeError(
        `Cannot ${CREATE}: there is no expiry policy "${String(expiry.policy)}"`,
      );
    }
    this.#isSliding = expiry.policy === "sliding";
    this.#removeOnError = removeOnError;
    this.#maxSize = maxSize;
  }

  /** Does not count as a use. */
  has(key: Key): boolean {
    this.#expiring?.sweep();
    return this.#promises.get(key) !== undefined;
  }

  get(key: Key): Promise<Result> | undefined {
    this.#expiring?.sweep();
    const promise = this.#promises.get(key);
    if (promise) {
      this.#promises.push(key, promise);
      if (this.#isSliding) this.#expiring!.renew(key);
    }
    return promise;
  }

  /** Returns whether the key was present. */
  remove(key: Key): boolean {
    this.#expiring?.sweep();
    this.#expiring?.delete(key);
    return this.#promises.delete(key);
  }

  /** The key's promise. `asyncFn` is called to make it only if there is none. */
  async addOrGet(key: Key, asyncFn: () => Promise<Result>): Promise<Result> {
    return this.get(key) ?? this.#insert(key, asyncFn);
  }

  /** Like `addOrGet`, but returns whether the key was new. */
  add(key: Key, asyncFn: () => Promise<Result>): boolean {
    if (this.get(key)) return false;
    void this.#insert(key, asyncFn);
    return true;
  }

  addValueOrGet(key: Key, value: Result): Promise<Result> {
    return this.addOrGet(key, async () => value);
  }

  addValue(key: Key, value: Result): boolean {
    return this.add(key, async () => value);
  }

  clear(): void {
    this.#promises.clear();
    this.#expiring?.clear();
  }

  override dispose(): void {
    super.dispose();
    this.clear();
  }

  #insert(key: Key, asyncFn: () => Promise<Result>): Promise<Result> {
    checkNotDisposed(this);
    const promise = (async () => asyncFn())();
    promise.catch((error: unknown) => {
      if (this.#removeOnError(error) && this.#promises.get(key) === promise) this.remove(key);
    });
    this.#promises.push(key, promise);
    this.#expiring?.renew(key);
    if (this.#promises.size > this.#maxSize) this.remove(this.#promises.oldest!.key);
    return promise;
  }
}
