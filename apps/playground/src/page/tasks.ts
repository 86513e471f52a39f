import type { Progress } from "@isobase/hash";
import { showStatus } from "./dom";

export interface TaskOptions {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** Does the work, and gives the line that tells how it went. */
type Work = (options: TaskOptions) => Promise<string>;

/**
 * Gives a function that runs work in place of any still under way. `controls` holds a progress bar
 * and a Cancel button, and shows only meanwhile.
 */
export function taskRunner(
  controls: HTMLElement,
  status: HTMLElement,
): (subject: string, work: Work) => Promise<void> {
  const bar = controls.querySelector("progress")!;
  let running: AbortController | undefined;
  controls.querySelector("button")!.addEventListener("click", () => running?.abort());

  return async (subject, work) => {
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
      finish(await work({ signal: task.signal, onProgress }), "good");
    } catch (error) {
      if (task.signal.aborted) finish(`${subject}: cancelled`);
      else finish(`${subject}: ${(error as Error).message}`, "bad");
    }
  };
}
