import { checkTask } from "./checks";
import { onNextTurn, onSafeTurn } from "./turns";

/** Each lane runs its tasks in order. A task's id is its lane plus a multiple of the lane count. */
const FAST_LANE = 0;
const SAFE_LANE = 1;
const LANE_COUNT = 2;

interface Queue {
  tasks: Map<number, () => void>;
  /** For each lane, the last id given out. */
  issued: number[];
  /** For each lane, the last id that ran or was passed over. */
  reached: number[];
}

let queue: Queue | undefined;

/** Kept under a global symbol, so that the ESM and CommonJS copies know each other's ids. */
function sharedQueue(): Queue {
  return (queue ??= (globalThis as Record<symbol, Queue | undefined>)[
    Symbol.for("isobase.macrotasks.1")
  ] ??=
    {
      tasks: new Map(),
      issued: [FAST_LANE, SAFE_LANE],
      reached: [FAST_LANE, SAFE_LANE],
    });
}

function enqueue(lane: number, task: () => void): number {
  checkTask(task);
  const { tasks, issued } = sharedQueue();
  tasks.set((issued[lane] += LANE_COUNT), task);
  return issued[lane];
}

/** Every task asks for one turn, but a turn runs the oldest task, as timers may fire out of order. */
function runOldest(lane: number): void {
  const { tasks, issued, reached } = sharedQueue();
  while (reached[lane] < issued[lane]) {
    const task = tasks.get((reached[lane] += LANE_COUNT));
    if (tasks.delete(reached[lane])) return task!();
  }
}

const runFastTask = (): void => runOldest(FAST_LANE);
const runSafeTask = (): void => runOldest(SAFE_LANE);

/**
 * Runs `task` in a turn of its own, as soon as the event loop allows, and returns its id. Tasks run
 * in order, and one that throws is reported as uncaught.
 */
export function scheduleMacrotask(task: () => void): number {
  const id = enqueue(FAST_LANE, task);
  onNextTurn(runFastTask);
  return id;
}

/** Like {@link scheduleMacrotask}, on `setTimeout` in browsers, which leaves room for rendering. */
export function scheduleMacrotaskSafe(task: () => void): number {
  const id = enqueue(SAFE_LANE, task);
  onSafeTurn(runSafeTask);
  return id;
}

/** Cancels and frees a task of either kind in O(1). An unknown or finished id is ignored. */
export function cancelMacrotask(id: number): void {
  sharedQueue().tasks.delete(id);
}

/** The same function as {@link cancelMacrotask}. */
export const cancelMacrotaskSafe: typeof cancelMacrotask = cancelMacrotask;

/** Like {@link scheduleMacrotask}, but returns the function that cancels the task. */
export function scheduleCancelableMacrotask(task: () => void): () => void {
  const id = scheduleMacrotask(task);
  return () => cancelMacrotask(id);
}
