import {
  agree,
  type Panel,
  type Result,
  UPLOAD_LIMIT_BYTES,
  UPLOAD_LIMIT_TEXT,
} from "../shared/panel";
import { byId, count, showStatus, type Tone } from "./dom";
import { readUnchanged } from "./file-changes";
import { nameAndSize } from "./file-names";
import { resultRow } from "./result-row";
import { type Run, runInBrowser, runInService, type ServiceReply } from "./runners";
import { InterruptedUploadError, retryWhenServerIsReady, type ServerStatus } from "./server-status";

/** The worker and the upload each fill this much of the progress bar. The reply fills the rest. */
const PROGRESS_SHARE = 0.45;

const WAITING_MESSAGES: Record<ServerStatus, string> = {
  answering: "working…",
  slow: "the server has not answered yet. It may be busy or paused. This page keeps waiting.",
  limited: "too many uploads in one minute. This page will carry on by itself.",
  away: "cannot reach the server. Start it again, and this page will carry on by itself.",
};

const status = byId("status");
const problem = byId("problem");
const tryAgain = byId("try-again");
const results = byId("results");
const rows = byId("rows");
const progress = byId<HTMLProgressElement>("progress");

let running: AbortController | undefined;

/** On a small screen the status is out of view from the tabs, so a problem is repeated below them. */
function report(text: string, tone: Tone = ""): void {
  showStatus(status, text, tone);
  problem.textContent = tone === "bad" ? text : "";
}

function showResults(subject: string, panel: Panel, ours: Result[], reply: ServiceReply): void {
  const theirs = reply.results;
  byId("runtime").textContent = reply.runtime;
  rows.replaceChildren(
    ...panel.probes.map(({ name }, at) => resultRow(name, ours[at], theirs[at])),
  );
  const differing = ours.filter((result, at) => !agree(result, theirs[at])).length;
  if (differing > 0) {
    report(`${subject}: they differ on ${count(differing, "result")}`, "bad");
  } else {
    const outcome = `browser and Node agree on ${count(ours.length, "result")}`;
    report(`${subject}: ${outcome}`, "good");
  }
}

function runOnBothSides(run: Omit<Run, "onProgress">): Promise<[Result[], ServiceReply]> {
  const fractions = { browser: 0, service: 0 };
  const runOn = (side: keyof typeof fractions): Run => ({
    ...run,
    onProgress(fraction) {
      fractions[side] = fraction;
      progress.value = (fractions.browser + fractions.service) * PROGRESS_SHARE;
    },
  });
  // The browser's side needs the server too, because the worker's script is loaded from there.
  return Promise.all([
    retryWhenServerIsReady(() => runInBrowser(runOn("browser")), run),
    retryWhenServerIsReady(() => runInService(runOn("service")), run),
  ]);
}

/** Runs a panel in the browser and on the server, and shows the results. Cancels any earlier run. */
export async function compare(panel: Panel, input: Blob): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  const subject = nameAndSize(input instanceof File ? input.name : "Your text", input);
  const onServerStatus = (server: ServerStatus): void => {
    report(`${subject}: ${WAITING_MESSAGES[server]}`, server === "answering" ? "" : "bad");
  };

  // The old results go at once. Their space is kept, so that the page does not jump at each key.
  results.style.minHeight = `${results.offsetHeight}px`;
  rows.replaceChildren();
  progress.value = 0;
  tryAgain.hidden = true;
  onServerStatus("answering");
  try {
    if (input.size > UPLOAD_LIMIT_BYTES) throw new Error(`The limit is ${UPLOAD_LIMIT_TEXT}.`);
    const content = input instanceof File ? await readUnchanged(input) : input;
    signal.throwIfAborted();
    const [ours, reply] = await runOnBothSides({ panel, input: content, signal, onServerStatus });
    showResults(subject, panel, ours, reply);
  } catch (error) {
    if (signal.aborted) return;
    running.abort();
    report(`${subject}: ${(error as Error).message}`, "bad");
    tryAgain.hidden = !(error instanceof InterruptedUploadError);
  }
  results.style.minHeight = "";
  progress.value = 1;
}
