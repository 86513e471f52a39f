import type { Panel, Result } from "../shared/panel";
import { type ServerStatus, UploadLimitError } from "./server-status";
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
export function runInBrowser({ panel, input, signal, onProgress }: Run): Promise<Result[]> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const results: Result[] = [];
  return new Promise<Result[]>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) =>
      reject(new Error(message || "Cannot load the worker's script. Reload the page."));
    worker.onmessage = ({ data }: MessageEvent<Result>) => {
      onProgress(results.push(data) / panel.probes.length);
      if (results.length === panel.probes.length) resolve(results);
    };
    worker.postMessage({ panelId: panel.id, input } satisfies Job);
  }).finally(() => worker.terminate());
}

function refusalOf(request: XMLHttpRequest): Error {
  if (request.status !== TOO_MANY_REQUESTS) return new Error(request.responseText);
  return new UploadLimitError(Number(request.getResponseHeader("Retry-After")) * 1000);
}

/** Runs a panel on the server. It uses XMLHttpRequest, because `fetch` reports no upload progress. */
export function runInService(run: Run): Promise<ServiceReply> {
  const { panel, input, signal, onProgress, onServerStatus } = run;
  const request = new XMLHttpRequest();
  const slowTimer = setTimeout(() => onServerStatus("slow"), SLOW_REPLY_MS);
  return new Promise<ServiceReply>((resolve, reject) => {
    signal.addEventListener("abort", () => request.abort());
    request.upload.onprogress = ({ loaded, total }) => onProgress(total && loaded / total);
    request.onabort = () => reject(signal.reason);
    request.onerror = () => reject(new Error("The upload was interrupted. Try again."));
    request.onload = () => {
      onServerStatus("answering");
      if (request.status === 200) resolve(JSON.parse(request.responseText) as ServiceReply);
      else reject(refusalOf(request));
    };
    request.open("POST", `/panels/${panel.id}`);
    request.send(input);
  }).finally(() => clearTimeout(slowTimer));
}
