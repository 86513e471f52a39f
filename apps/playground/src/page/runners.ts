import type { Panel, Result } from "../shared/panel";
import type { Job } from "./worker";

export interface Run {
  panel: Panel;
  input: Blob;
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

export interface ServiceReply {
  runtime: string;
  results: Result[];
}

/** Uses a worker, so that the page stays responsive on large files. */
export function runInBrowser({ panel, input, signal, onProgress }: Run): Promise<Result[]> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const results: Result[] = [];
  return new Promise<Result[]>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) => reject(new Error(message || "Cannot start a worker"));
    worker.onmessage = ({ data }: MessageEvent<Result>) => {
      onProgress(results.push(data) / panel.probes.length);
      if (results.length === panel.probes.length) resolve(results);
    };
    worker.postMessage({ panelId: panel.id, input } satisfies Job);
  }).finally(() => worker.terminate());
}

/** Uses XMLHttpRequest, because `fetch` does not report the progress of an upload. */
export function runInService({ panel, input, signal, onProgress }: Run): Promise<ServiceReply> {
  const request = new XMLHttpRequest();
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => request.abort());
    request.upload.onprogress = ({ loaded, total }) => onProgress(total && loaded / total);
    request.onabort = () => reject(signal.reason);
    request.onerror = () => reject(new Error("Cannot reach the service. Is it still running?"));
    request.onload = () => {
      if (request.status === 200) resolve(JSON.parse(request.responseText) as ServiceReply);
      else reject(new Error(request.responseText));
    };
    request.open("POST", `/panels/${panel.id}`);
    request.send(input);
  });
}
