import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { type Bytes, IsoBuffer } from "@isobase/buffer";
import { ipKey, type KeyedRateLimiter, rateLimitHeaders } from "@isobase/rate-limit";
import { whyForeign } from "local-only";
import { runProbe, UPLOAD_LIMIT_BYTES, UPLOAD_LIMIT_TEXT } from "../shared/panel";
import { panels } from "../shared/panels";

const MEDIA_TYPES: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
};

class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function send(
  response: ServerResponse,
  status: number,
  extension: string,
  body: string | Uint8Array,
): void {
  response.writeHead(status, {
    "Content-Type": MEDIA_TYPES[extension] ?? "text/plain; charset=utf-8",
    "Content-Security-Policy":
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

async function readUpload(request: IncomingMessage): Promise<Bytes> {
  const checkSize = (size: number): void => {
    if (size <= UPLOAD_LIMIT_BYTES) return;
    throw new HttpError(413, `Cannot accept this upload: the limit is ${UPLOAD_LIMIT_TEXT}`);
  };
  checkSize(Number(request.headers["content-length"] ?? 0));

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.iterator({
    destroyOnReturn: false,
  }) as AsyncIterable<Uint8Array>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return IsoBuffer.concat(chunks);
}

async function countUpload(
  uploads: KeyedRateLimiter,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const result = await uploads.tryAcquire(ipKey(request.socket.remoteAddress));
  const headers = rateLimitHeaders(result, uploads);
  response.setHeaders(new Map(Object.entries(headers)));
  if (result.allowed) return;
  throw new HttpError(
    429,
    `Too many uploads: the limit is ${uploads.maxCount} a minute. Try again soon.`,
  );
}

/** Serves the built page in `pageFolder`, and runs a panel on `POST /panels/<id>`. */
export function createService(pageFolder: string, uploads: KeyedRateLimiter): Server {
  const files = new Map(
    readdirSync(pageFolder, { recursive: true, encoding: "utf8" })
      .filter((path) => MEDIA_TYPES[extname(path)])
      .map((path) => [`/${path.replaceAll("\\", "/")}`, readFileSync(join(pageFolder, path))]),
  );

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refusal = whyForeign(request.headers);
    if (refusal) throw new HttpError(403, refusal);
    const [path] = request.url!.split("?");
    const filePath = path === "/" ? "/index.html" : path;
    const file = files.get(filePath);
    if (request.method === "GET" && file) return send(response, 200, extname(filePath), file);

    const panel = panels.find(({ id }) => path === `/panels/${id}`);
    if (request.method !== "POST" || !panel) throw new HttpError(404, "There is no such page");
    await countUpload(uploads, request, response);
    const input = await readUpload(request);
    const results = [];
    for (const probe of panel.probes) results.push(await runProbe(probe, input));
    send(response, 200, ".json", JSON.stringify({ runtime: `Node ${process.version}`, results }));
  }

  // Idle connections are left for the client to close. If the server closed them, a busy client could
  // send a request on a connection that has just been closed.
  return createServer({ keepAliveTimeout: 0 }, (request, response) => {
    respond(request, response).catch((error: Error) => {
      request.resume();
      send(response, error instanceof HttpError ? error.status : 500, ".txt", error.message);
    });
  });
}
