import { createServer } from "node:http";
import { listenOnLoopback } from "./ports.ts";

export interface EmptyRegistry {
  url: string;
  /** The path of each request so far, such as `/@isobase/core`. */
  requests: string[];
  stop(this: void): void;
}

/** Starts an npm registry on loopback that has no packages, and records what it is asked for. */
export async function startEmptyRegistry(): Promise<EmptyRegistry> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(decodeURIComponent(request.url!));
    response.writeHead(404).end("{}");
  });
  const port = await listenOnLoopback(server);
  return {
    url: `http://127.0.0.1:${port}/`,
    requests,
    stop: () => server.close().closeAllConnections(),
  };
}
