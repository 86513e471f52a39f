import { delay } from "@isobase/async";
import { byId } from "./dom";

const ASK_EVERY_MS = 400;
const ANSWER_TIMEOUT_MS = 10_000;

/** Waits until the server answers. Meanwhile, the page says that it does not. */
export async function untilServerAnswers(): Promise<void> {
  for (;;) {
    try {
      await fetch("/fluid-port", { signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) });
      byId("no-answer").hidden = true;
      return;
    } catch {
      byId("no-answer").hidden = false;
      await delay(ASK_EVERY_MS);
    }
  }
}
