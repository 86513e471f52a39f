import type { Progress } from "@isobase/hash";
import { showStatus } from "./dom";
import { readSample } from "./file-changes";

export interface TaskOptions {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** Does the work, and returns the message to show when it has succeeded. */
type Work = (options: TaskOptions) => Promise<string>;

/**
 * Returns a function that runs work on some files, and cancels any earlier work. `controls` holds a
 * progress bar and a Cancel button, and is shown only while the work runs.
 */
export function taskRunner(
  controls: HTMLElement,
  status: HTMLElement,
): (subject: string, files: File[], work: Work) => Promise<void> {
  const bar = controls.querySelector("progress")!;
  let running: AbortController | undefined;
  controls.querySelector("button")!.addEventListener("click", () => running?.abort());

  return async (subject, files, work) => {
    running?.abort();
    const task = new AbortController();
    running = task;

    const finish = (text: string, tone?: "good" | "bad"): void => {
      if (running !== task) return;
      controls.hidden = true;
      showStatus(status, text, tone);
    };
    const onProgress = ({ loaded, total }: Progress): void => {
      bar.value = total === 0 ? 1 : loaded / total;
    };

    bar.value = 0;
    controls.hidden = false;
    showStatus(status, `${subject}: working…`);
    try {
      const outcome = await work({ signal: task.signal, onProgress }).catch(
        async (error: unknown) => {
          // If a file has changed, that is the cause, and the browser's error does not say so.
          if (!task.signal.aborted) for (const file of files) await readSample(file);
          throw error;
        },
      );
      finish(outcome, "good");
    } catch (error) {
      if (task.signal.aborted) finish(`${subject}: cancelled`);
      else finish(`${subject}: ${(error as Error).message}`, "bad");
    }
  };
}
