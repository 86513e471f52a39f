import { checkFunction } from "@isobase/core/internal";
import { bindToCurrentZone } from "../zones";
import { realmWide } from "./realm-wide";
import { requestFastMacrotask, requestSafeMacrotask } from "./event-loop";

interface Registry {
  /** The tasks that have neither run nor been cancelled, by id. */
  readonly tasks: Map<number, () => void>;
  lastId: number;
}

function createRegistry(): Registry {
  return { tasks: new Map(), lastId: 0 };
}

function registry(): Registry {
  return realmWide("macrotasks", createRegistry);
}

/**
 * Asks the host for a separate callback for each task. A task therefore keeps its caller's
 * AsyncLocalStorage, and if the host drops one callback, the other tasks still run. The zone is
 * bound here because zone.js does not carry it through a MessageChannel.
 */
function schedule(task: () => void, request: typeof requestFastMacrotask): number {
  checkFunction("schedule a task", task);
  const id = ++registry().lastId;
  request(run, id);
  registry().tasks.set(id, bindToCurrentZone(task));
  return id;
}

function run(id: number): void {
  const { tasks } = registry();
  const task = tasks.get(id);
  tasks.delete(id);
  task?.();
}

/**
 * Runs `task` in a later iteration of the event loop, as soon as possible. It uses `setImmediate`
 * on Node and a MessageChannel in browsers, which avoids the 4 ms minimum delay of nested
 * `setTimeout` calls. Tasks run in order. If a task throws, the error is reported as uncaught, and
 * the other tasks still run.
 *
 * @returns An id that you can pass to {@link cancelMacrotask}.
 * @throws TypeError if `task` is not a function.
 * @example
 * ```ts
 * import { cancelMacrotask, scheduleMacrotask, yieldToEventLoop } from "@isobase/async";
 *
 * const log: string[] = [];
 * scheduleMacrotask(() => log.push("kept"));
 * cancelMacrotask(scheduleMacrotask(() => log.push("cancelled")));
 * await yieldToEventLoop();
 * log; // => ["kept"]
 * ```
 */
export function scheduleMacrotask(task: () => void): number {
  return schedule(task, requestFastMacrotask);
}

/**
 * Runs `task` in a later iteration of the event loop, like {@link scheduleMacrotask}, but uses
 * `setTimeout` in browsers. That is slower, and gives the browser more time to render between
 * tasks. On Node the two functions are the same.
 *
 * @returns An id that you can pass to {@link cancelMacrotask}.
 * @throws TypeError if `task` is not a function.
 * @example
 * ```ts
 * import { scheduleMacrotaskSafe } from "@isobase/async";
 *
 * scheduleMacrotaskSafe(() => console.log("later"));
 * ```
 */
export function scheduleMacrotaskSafe(task: () => void): number {
  return schedule(task, requestSafeMacrotask);
}

/**
 * Cancels a task from {@link scheduleMacrotask} or {@link scheduleMacrotaskSafe}, and frees it, in
 * O(1). Does nothing if the id is unknown or the task has already run.
 *
 * @example
 * ```ts
 * import { cancelMacrotask, scheduleMacrotask } from "@isobase/async";
 *
 * const id = scheduleMacrotask(() => console.log("never printed"));
 * cancelMacrotask(id);
 * ```
 */
export function cancelMacrotask(id: number): void {
  registry().tasks.delete(id);
}

/**
 * Cancels a scheduled task. This is another name for {@link cancelMacrotask}.
 *
 * @example
 * ```ts
 * import { cancelMacrotaskSafe, scheduleMacrotaskSafe } from "@isobase/async";
 *
 * cancelMacrotaskSafe(scheduleMacrotaskSafe(() => console.log("never printed")));
 * ```
 */
export const cancelMacrotaskSafe: typeof cancelMacrotask = cancelMacrotask;

/**
 * Schedules `task` like {@link scheduleMacrotask}, and returns a function that cancels it.
 *
 * @throws TypeError if `task` is not a function.
 * @example
 * ```ts
 * import { scheduleCancelableMacrotask } from "@isobase/async";
 *
 * const cancel = scheduleCancelableMacrotask(() => console.log("never printed"));
 * cancel();
 * ```
 */
export function scheduleCancelableMacrotask(task: () => void): () => void {
  const id = scheduleMacrotask(task);
  return () => cancelMacrotask(id);
}
