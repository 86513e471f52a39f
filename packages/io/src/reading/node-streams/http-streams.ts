// How Node's HTTP streams differ from its other streams, in Node 20 to 26. The tests in
// tooling/contracts/stream-readers.ts and shared-pipe.node.test.ts show each case.

import type { NodeStream } from "./node-stream";

interface HttpStream extends NodeStream {
  readonly method?: unknown;
  readonly respond?: unknown;
  readonly headers?: Record<string, unknown>;
  readonly aborted?: boolean;
  readonly rstCode?: number;
  readonly complete?: boolean;
  readonly _dumped?: boolean;
  _consuming?: boolean;
}

/** Checks whether the stream is a request that a server has received, over HTTP/1 or HTTP/2. */
export function isServerRequest({ method, respond }: HttpStream): boolean {
  return typeof method === "string" || typeof respond === "function";
}

/**
 * Checks whether the peer has reset an HTTP/2 stream, which then emits `end` as if it were whole.
 */
export function wasReset({ aborted, rstCode }: HttpStream): boolean {
  return aborted === true || !!rstCode;
}

/**
 * Keeps Node from dropping the body of a request when the request is answered. Node does that
 * unless `_consuming` shows a reader, and no reader sets that flag once the whole body has arrived.
 */
export function keepArrivedBody(request: HttpStream): void {
  if (request.complete && request._consuming === false) request._consuming = true;
}

/**
 * Checks whether Node has dropped the body of a request, because the request was answered before
 * anything read it. The request then emits `end` as if it were whole.
 */
export function wasBodyDropped({ _dumped, headers = {} }: HttpStream): boolean {
  return !!_dumped && ("transfer-encoding" in headers || Number(headers["content-length"]) > 0);
}
