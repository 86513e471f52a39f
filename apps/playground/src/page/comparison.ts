import {
  agree,
  type Panel,
  type Result,
  UPLOAD_LIMIT_BYTES,
  UPLOAD_LIMIT_TEXT,
} from "../shared/panel";
import { byId, count, element, showStatus } from "./dom";
import { runInBrowser, runInService } from "./runners";

/** The share of the progress bar that each side gets. The rest is the service's own work. */
const PROGRESS_SHARE = 0.45;

const status = byId("status");
const rows = byId("rows");
const progress = byId<HTMLProgressElement>("progress");

let running: AbortController | undefined;

function resultCell({ preview, length, readBackLength, checksum, milliseconds }: Result): Node {
  const facts = [
    count(length, "char"),
    ...(readBackLength === undefined ? [] : [`back to ${count(readBackLength, "byte")}`]),
    `#${checksum}`,
    `${milliseconds.toFixed(1)} ms`,
  ];
  const visible = preview.replace(/\p{Control}/gu, "·");
  return element("td", {}, element("code", {}, visible), element("small", {}, facts.join(" · ")));
}

function resultRow(name: string, browser: Result, service: Result): Node {
  const verdict = agree(browser, service)
    ? element("td", { className: "good" }, "✓ Agree")
    : element("td", { className: "bad" }, "✗ Differ");
  const heading = element("th", { scope: "row" }, name);
  return element("tr", {}, heading, resultCell(browser), resultCell(service), verdict);
}

/** Runs a panel on both sides and shows the outcome, in place of any run still under way. */
export async function compare(panel: Panel, input: Blob): Promise<void> {
  running?.abort();
  const { signal } = (running = new AbortController());
  const subject = `${input instanceof File ? input.name : "Your text"} (${count(input.size, "byte")})`;
  const fractions = [0, 0];
  const runOn = (side: number) => ({
    panel,
    input,
    signal,
    onProgress(fraction: number) {
      fractions[side] = fraction;
      progress.value = (fractions[0] + fractions[1]) * PROGRESS_SHARE;
    },
  });

  try {
    if (input.size > UPLOAD_LIMIT_BYTES) throw new Error(`The limit is ${UPLOAD_LIMIT_TEXT}.`);
    showStatus(status, `${subject}: working…`);
    progress.value = 0;
    const [ours, { runtime, results: theirs }] = await Promise.all([
      runInBrowser(runOn(0)),
      runInService(runOn(1)),
    ]);
    byId("runtime").textContent = runtime;
    rows.replaceChildren(
      ...panel.probes.map(({ name }, at) => resultRow(name, ours[at], theirs[at])),
    );
    const differing = ours.filter((result, at) => !agree(result, theirs[at])).length;
    if (differing > 0)
      showStatus(status, `${subject}: they differ on ${count(differing, "result")}`, "bad");
    else
      showStatus(
        status,
        `${subject}: browser and Node agree on ${count(ours.length, "result")}`,
        "good",
      );
  } catch (error) {
    if (signal.aborted) return;
    running.abort();
    rows.replaceChildren();
    showStatus(status, `${subject}: ${(error as Error).message}`, "bad");
  }
  progress.value = 1;
}
