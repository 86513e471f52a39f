import type { Progress } from "@isobase/hash";
import { showStatus, type Tone } from "./dom";
import { readSample } from "./file-changes";

export interface TaskOptions {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  /** Says what the work is doing now. The bar shows no amount until the next `onProgress`. */
  onStep: (step: string) => void;
}

export interface Task {
  subject: string;
  /** The files on disk that the work reads. */
  files: File[];
  /** Returns the message to show when it has succeeded, or the task that comes next. */
  work: (options: TaskOptions) => Promise<string | Task>;
}

async function perform({ files, work }: Task, options: TaskOptions): Promise<string | Task> {
  try {
    return await work(options);
  } catch (error) {
    // If a file has changed, that is the cause, and the browser's error does not say so.
    if (!options.signal.aborted) for (const file of files) await readSample(file);
    throw error;
  }
}

/**
 * Returns a function that runs a task, and cancels any earlier one. `controls` holds a progress bar and
 * a button, which cancels the task and then starts it again. They are hidden once the task has ended.
 */
export function taskRunner(controls: HTMLElement, status: HTMLElement): (task: Task) => void {
  const bar = controls.querySelector("progress")!;
  const button = controls.querySelector("button")!;
  let running: AbortController | undefined;

  function showButton(label: string, onClick: () => void): void {
    controls.hidden = false;
    button.textContent = label;
    button.onclick = onClick;
  }

  function cancel(task: Task): void {
    running?.abort();
    bar.hidden = true;
    showStatus(status, `${task.subject}: cancelled`);
    showButton("Start again", () => start(task));
  }

  function finish(text: string, tone: Tone): void {
    showStatus(status, text, tone);
    if (document.activeElement === button) status.focus();
    controls.hidden = true;
  }

  function start(task: Task): void {
    running?.abort();
    running = new AbortController();
    const { signal } = running;
    const onStep = (step: string): void => {
      signal.throwIfAborted();
      bar.removeAttribute("value");
      showStatus(status, `${task.subject}: ${step}…`);
    };
    const onProgress = ({ loaded, total }: Progress): void => {
      if (!signal.aborted) bar.value = total === 0 ? 1 : loaded / total;
    };

    bar.hidden = false;
    showButton("Cancel", () => cancel(task));
    onStep("working");
    perform(task, { signal, onProgress, onStep }).then(
      (outcome) => {
        if (signal.aborted) return;
        if (typeof outcome === "string") finish(outcome, "good");
        else start(outcome);
      },
      (error: Error) => signal.aborted || finish(`${task.subject}: ${error.message}`, "bad"),
    );
  }

  return start;
}
