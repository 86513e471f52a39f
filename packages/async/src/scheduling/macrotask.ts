import { checkFunction } from "@isobase/core/internal";
import { realmWide } from "./realm-wide";
import { onNextTurn, onSafeTurn } from "./turns";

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

/** Each task has a turn of its own, and so its caller's async context. A lost turn loses no other. */
function schedule(task: () => void, requestTurn: typeof onNextTurn): number {
  checkFunction("schedule a task", task);
  const id = ++registry().lastId;
  requestTurn(run, id);
  registry().tasks.set(id, task);
  return id;
}

function run(id: number): void {
  const { tasks } = registry();
  const task = tasks.get(id);
  tasks.delete(id);
  task?.();
}

/**
 * Runs `task` in a turn of its own, as soon as the event loop allows, and returns its id. Tasks run
 * in order, and one that throws is reported as uncaught.
 *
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
  return schedule(task, onNextTurn);
}

/** Like {@link scheduleMacrotask}, on `setTimeout` in browsers, which leaves room for rendering. */
export function scheduleMacrotaskSafe(task: () => void): number {
  return schedule(task, onSafeTurn);
}

/** Cancels and frees a task of either kind in O(1). An unknown or finished id is ignored. */
export function cancelMacrotask(id: number): void {
  registry().tasks.delete(id);
}

/** The same function as {@link cancelMacrotask}. */
export const cancelMacrotaskSafe: typeof cancelMacrotask = cancelMacrotask;

/** Like {@link scheduleMacrotask}, but returns the function that cancels the task. */
export function scheduleCancelableMacrotask(task: () => void): () => void {
  const id = scheduleMacrotask(task);
  return () => cancelMacrotask(id);
}
