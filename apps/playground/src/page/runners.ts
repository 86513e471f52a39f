import { withTimeout } from "@isobase/async";
import { iterate, waitFor } from "@isobase/events";
import type { Panel, Result } from "../shared/panel";
import { InterruptedUploadError, type ServerStatus, UploadLimitError } from "./server-status";
import type { Job } from "./worker";

/** After this long without a reply, the page says that the server has not answered. */
const SLOW_REPLY_MS = 4000;

const TOO_MANY_REQUESTS = 429;

export interface Run {
  panel: Panel;
  input: Blob;
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
  onServerStatus: (status: ServerStatus) => void;
}

export interface ServiceReply {
  runtime: string;
  results: Result[];
}

/** Runs a panel in a worker, so that the page stays responsive on large files. */
export async function runInBrowser({ panel, input, signal, onProgress }: Run): Promise<Result[]> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const results: Result[] = [];
  try {
    worker.postMessage({ panelId: panel.id, input } satisfies Job);
    for await (const [{ data }] of iterate(worker, "message", { signal })) {
      results.push(data as Result);
      onProgress(results.length / panel.probes.length);
      if (results.length === panel.probes.length) break;
    }
    return results;
  } catch (cause) {
    signal.throwIfAborted();
    const { message } = cause as Partial<ErrorEvent>;
    throw new Error(message || "Cannot load the worker's script. Reload the page.", { cause });
  } finally {
    worker.terminate();
  }
}

async function untilAnswered(
  request: XMLHttpRequest,
  { signal, onServerStatus }: Run,
): Promise<void> {
  const answered = waitFor(request, "load", { close: ["abort"], signal });
  try {
    await withTimeout(answered, SLOW_REPLY_MS).catch((error: Error) => {
      if (error.name === "TimeoutError") onServerStatus("slow");
      return answered;
    });
  } catch (cause) {
    request.abort();
    signal.throwIfAborted();
    throw new InterruptedUploadError({ cause });
  }
  onServerStatus("answering");
}

function refusalOf(request: XMLHttpRequest): Error {
  if (request.status !== TOO_MANY_REQUESTS) return new Error(request.responseText);
  return new UploadLimitError(Number(request.getResponseHeader("Retry-After")) * 1000);
}

/** Runs a panel on the server. It uses XMLHttpRequest, because `fetch` reports no upload progress. */
export async function runInService(run: Run): Promise<ServiceReply> {
  const request = new XMLHttpRequest();
  request.upload.onprogress = ({ loaded, total }) => run.onProgress(total && loaded / total);
  request.open("POST", `/panels/${run.panel.id}`);
  request.send(run.input);
  await untilAnswered(request, run);
  if (request.status !== 200) throw refusalOf(request);
  return JSON.parse(request.responseText) as ServiceReply;
}
