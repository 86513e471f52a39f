import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { listenOnLoopback } from "#testing/ports";

/** Starts an HTTP server on loopback for the current test, and returns the server and its URL. */
export async function serve(handler) {
  const server = createServer(handler);
  const port = await listenOnLoopback(server);
  onTestFinished(() => server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${port}/` };
}
