import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { whyForeign } from "local-only";
import type { FluidService } from "./fluid-service";
import type { Content } from "./page-files";
import type { Store } from "./store";

const FLUID_REST = /^\/(documents|deltas|repos)\//;
const FLUID_SOCKET = /^\/socket\.io\//;

export interface Parts {
  pages: Map<string, Content>;
  store: Store;
  /** A promise, because the Fluid service can be created only after the server has its port. */
  fluid: Promise<FluidService>;
}

const plainText = (body: string): Content => ({ type: "text/plain", body });

function send(response: ServerResponse, status: number, { type, body }: Content): void {
  response.writeHead(status, {
    "Content-Type": `${type}; charset=utf-8`,
    "Content-Security-Policy": "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

const pathOf = ({ url }: IncomingMessage): string => url!.split("?")[0];

/**
 * After Back or Forward, a browser reuses even a "no-cache" response without asking the server. That
 * suits the pages, which can then say that the server is down. Data must never be reused.
 */
function cacheControlFor({ pages }: Parts, request: IncomingMessage): string {
  return pages.has(pathOf(request)) ? "no-cache" : "no-store";
}

function ownContent({ pages, store }: Parts, request: IncomingMessage): Content | undefined {
  if (request.method !== "GET" && request.method !== "HEAD") return undefined;
  const path = pathOf(request);
  // Other Fluid clients ask where to connect.
  if (path === "/fluid-port") return plainText(String(request.socket.localPort));
  if (path !== "/notes.json") return pages.get(path);
  return { type: "application/json", body: JSON.stringify(store.lastChanges()) };
}

async function respond(
  parts: Parts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader("Cache-Control", cacheControlFor(parts, request));
  const refusal = whyForeign(request.headers);
  if (refusal) return send(response, 403, plainText(refusal));
  if (FLUID_REST.test(request.url!)) return (await parts.fluid).rest(request, response);
  if (FLUID_SOCKET.test(request.url!)) return (await parts.fluid).poll(request, response);
  const content = ownContent(parts, request);
  send(response, content ? 200 : 404, content ?? plainText("There is no such page"));
}

async function upgrade(
  { fluid }: Parts,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): Promise<void> {
  // Node removes its own error listener on an upgrade. Without one, a reset would end the process.
  socket.on("error", () => socket.destroy());
  const refuse = (status: string): void =>
    void socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`);
  if (whyForeign(request.headers)) return refuse("403 Forbidden");
  if (!FLUID_SOCKET.test(request.url!)) return refuse("404 Not Found");
  (await fluid).upgrade(request, socket, head);
}

/** Serves the pages and Fluid. Every request and every WebSocket comes in here. */
export function serve(server: Server, parts: Parts): void {
  server.on("request", (request, response) => {
    respond(parts, request, response).catch((error: Error) =>
      send(response, 500, plainText(error.message)),
    );
  });
  server.on("upgrade", (request, socket, head) => {
    upgrade(parts, request, socket, head).catch(() => socket.destroy());
  });
}
