import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction, checkNumber, MAX_TIMEOUT_MS, namedError } from "@isobase/core/internal";
import { checkNames } from "../checks";
import { listen } from "./listen";
import type {
  AnyArguments,
  AnyEvents,
  ArgumentsOf,
  EventEmitterEventType,
  EventTargetLike,
  IEventSource,
  TargetArguments,
} from "../types";

/** The options of {@link waitFor}. `Args` are the event's arguments, and `Name` any event's name. */
export interface WaitForOptions<
  Args extends unknown[] = AnyArguments,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Plain options must fit every emitter.
  Name = any,
> extends AbortOptions {
  /**
   * Receives the arguments of each event, and returns whether that event is the one to wait for. It
   * is called during the emit, so it must not be `async`. By default the first event is taken.
   */
  filter?: ((...args: Args) => boolean) | undefined;
  /**
   * The names of events that make the promise reject if they come first, such as `["close"]`. By
   * default there are none.
   */
  close?: readonly Name[] | undefined;
  /**
   * The names of events that make the promise reject with their first argument. The default is
   * `["error"]`. Pass `[]` for a source that carries on after an error, such as an EventSource.
   */
  errorEvents?: readonly EventEmitterEventType[] | undefined;
  /**
   * How long to wait, in milliseconds. A negative value counts as 0, and a finite value can be at
   * most 2,147,483,647 (24.8 days). The default is `Infinity`, which means no timeout.
   */
  timeoutMs?: number | undefined;
}

function checkTimeout(action: string, timeoutMs: number): void {
  checkNumber(action, "timeoutMs", Number(timeoutMs));
  if (timeoutMs > MAX_TIMEOUT_MS && timeoutMs !== Infinity) {
    throw new RangeError(
      `Cannot ${action}: timeoutMs is ${timeoutMs}, more than ${MAX_TIMEOUT_MS}`,
    );
  }
}

/**
 * Waits for the next `name` event of an EventTarget, and resolves to an array whose only element is
 * the event. The listeners that it adds are removed when the promise settles.
 *
 * @throws The same errors as for an emitter. For an `error` event, it rejects with the event itself.
 */
export function waitFor<Target extends EventTargetLike, Name extends string>(
  target: Target,
  name: Name,
  options?: NoInfer<WaitForOptions<TargetArguments<Target, Name>, string>>,
): Promise<TargetArguments<Target, Name>>;
/**
 * Waits for the next `name` event, and resolves to its arguments as an array. The listeners that it
 * adds are removed when the promise settles.
 *
 * @throws The value of an event in `options.errorEvents` (by default `error`) that comes first, unless
 *   that event is `name` itself.
 * @throws An Error that names the event, if an event in `options.close` comes first. Its `cause` is
 *   the array of that event's arguments.
 * @throws What `options.filter` throws.
 * @throws The signal's `reason`, if `options.signal` is aborted first.
 * @throws An error named `TimeoutError`, if `options.timeoutMs` passes first.
 * @throws RangeError if `timeoutMs` is out of range, or TypeError if `emitter` has no `on` or
 *   `off`.
 * @example
 * ```ts
 * import { TypedEventEmitter, waitFor } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ ack: [id: number]; closed: [] }>();
 * const ack = waitFor(socket, "ack", { filter: (id) => id === 2, close: ["closed"] });
 * socket.emit("ack", 1);
 * socket.emit("ack", 2);
 * await ack; // => [2]
 * ```
 */
export function waitFor<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  options?: NoInfer<WaitForOptions<ArgumentsOf<Events[Name]>, keyof Events>>,
): Promise<ArgumentsOf<Events[Name]>>;
/**
 * Waits for the next `name` event, and resolves to its arguments as an array. This overload accepts
 * a variable of options whose other members have wider types, such as `close: string[]`.
 */
export function waitFor<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  options?: Pick<WaitForOptions, "signal" | "timeoutMs">,
): Promise<ArgumentsOf<Events[Name]>>;
export function waitFor(
  emitter: object,
  name: PropertyKey,
  options: WaitForOptions<AnyArguments, PropertyKey> = {},
): Promise<unknown[]> {
  const { filter, close = [], errorEvents = ["error"], signal, timeoutMs = Infinity } = options;
  return abortable(signal, (resolve, reject) => {
    const action = `wait for ${String(name)}`;
    if (filter !== undefined) checkFunction(`${action} with a filter`, filter);
    checkNames(action, "close", close);
    checkNames(action, "errorEvents", errorEvents);
    checkTimeout(action, timeoutMs);

    function onEvent(...args: unknown[]): void {
      try {
        if (!filter || filter(...args)) resolve(args);
      } catch (error) {
        reject(error);
      }
    }

    function onClose(closer: PropertyKey, cause: unknown[]): void {
      reject(new Error(`Cannot ${action}: the event ${String(closer)} came first`, { cause }));
    }

    function onTimeout(): void {
      reject(namedError("TimeoutError", `Cannot ${action}: it did not come within ${waitMs} ms`));
    }

    const stop = listen(emitter, { name, errorEvents, close, onEvent, onError: reject, onClose });
    if (timeoutMs === Infinity) return stop;
    const waitMs = Math.max(timeoutMs, 0);
    // Round up, because `setTimeout` drops the fraction and would fire early.
    const timer = setTimeout(onTimeout, Math.ceil(waitMs));
    return () => {
      clearTimeout(timer);
      stop();
    };
  });
}
