import { abortable, type AbortSignalLike } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";
import { Link, LinkedList } from "../linked-list";

const RUN = "run with a permit";

type Work<T> = () => T | PromiseLike<T>;

interface Waiter {
  readonly signal: AbortSignalLike | undefined;
  readonly grant: () => void;
  isQueued: boolean;
}

function doNothing(): void {}

/** The permits of one semaphore, and the queue of callers that wait for them. */
export class Permits {
  running = 0;
  queued = 0;
  private readonly waiters = new LinkedList<Waiter>();

  /** `onIdle` is called whenever the last permit is released and nobody is queued. */
  constructor(
    private readonly count: number,
    private readonly maxQueued: number,
    private readonly onIdle: () => void,
  ) {}

  /** A released permit goes straight to a queued caller, so a free permit means an empty queue. */
  tryTake(): boolean {
    if (this.running >= this.count) return false;
    this.running++;
    return true;
  }

  /**
   * Calls `grant` as soon as a permit has been taken for the caller, which may be at once. Returns
   * a function that takes the caller out of the queue, if the caller is still in it.
   */
  request(signal: AbortSignalLike | undefined, grant: () => void): () => void {
    if (this.tryTake()) {
      grant();
      return doNothing;
    }
    if (this.queued >= this.maxQueued) {
      throw new RangeError(`Cannot acquire: the queue is full (maxQueued is ${this.maxQueued})`);
    }
    const link = this.waiters.append(new Link({ signal, grant, isQueued: true }));
    this.queued++;
    return () => {
      if (!link.value.isQueued) return;
      this.waiters.remove(link);
      this.queued--;
    };
  }

  release(): void {
    while (this.queued > 0) {
      const waiter = this.waiters.shift();
      waiter.isQueued = false;
      this.queued--;
      // An earlier `abort` listener may be releasing this permit before the waiter's listener has run.
      if (!waiter.signal?.aborted) return waiter.grant();
    }
    this.running--;
    if (this.running === 0) this.onIdle();
  }

  /** In both cases, `then` keeps the caller's AsyncLocalStorage context, whoever releases the permit. */
  run<T>(work: Work<T>, signal: AbortSignalLike | undefined): Promise<T> {
    if (signal) return this.runUnlessAborted(work, signal);
    const granted = new Promise<void>((grant) => {
      checkFunction(RUN, work);
      this.request(undefined, grant);
    });
    return granted.then(() => this.callAndRelease(work));
  }

  private runUnlessAborted<T>(work: Work<T>, signal: AbortSignalLike): Promise<T> {
    return abortable(signal, (resolve, reject) => {
      checkFunction(RUN, work);
      let grant!: () => void;
      const granted = new Promise<void>((resolveGranted) => (grant = resolveGranted));
      const leaveQueue = this.request(signal, grant);
      // The call settles before its permit is released, because the next job may abort the signal.
      void granted.then(async () => {
        try {
          if (!signal.aborted) resolve(await work());
        } catch (error) {
          reject(error);
        }
        this.release();
      });
      return leaveQueue;
    });
  }

  private async callAndRelease<T>(work: Work<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.release();
    }
  }
}
