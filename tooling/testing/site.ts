import { readFile } from "node:fs/promises";
import { createServer, type OutgoingHttpHeaders } from "node:http";
import { join } from "node:path";
import { listenOnLoopback } from "./ports.ts";

export interface Site {
  url: string;
  close(): void;
}

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';

/**
 * Starts a loopback server for the scripts in `folder`. At `/` it serves a page that runs
 * `main.js`.
 */
export async function serveScripts(
  folder: string,
  headers: OutgoingHttpHeaders = {},
): Promise<Site> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const isPage = pathname === "/";
    const type = isPage ? "text/html" : "text/javascript";
    (isPage ? Promise.resolve(PAGE) : readFile(join(folder, pathname))).then(
      (body) =>
        response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, ...headers }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  const port = await listenOnLoopback(server);
  return {
    url: `http://127.0.0.1:${port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
