// Where Node's HTTP streams differ from its others.

export interface HttpStream {
  readonly method?: unknown;
  readonly respond?: unknown;
  readonly headers?: Record<string, unknown>;
  readonly aborted?: boolean;
  readonly rstCode?: number;
  readonly complete?: boolean;
  readonly _dumped?: boolean;
}

/** Whether it is a server's request, or a raw HTTP/2 stream that stands for one. */
export function isServerRequest({ method, respond }: HttpStream): boolean {
  return typeof method === "string" || typeof respond === "function";
}

/** An HTTP/2 stream that its peer has reset emits `end`, as if it were whole. */
export function isCutOff({ aborted, rstCode }: HttpStream): boolean {
  return aborted === true || !!rstCode;
}

function declaresBody({ headers = {} }: HttpStream): boolean {
  return "transfer-encoding" in headers || Number(headers["content-length"]) > 0;
}

/**
 * Once a request has been answered unread, Node drops what is still to come of its body and emits
 * `end`, with no public sign of it. The function that this gives tells, at that `end`.
 */
export function watchForDroppedBody(action: string, request: HttpStream): () => Error | undefined {
  const hasArrived = request.complete && !request._dumped;
  return () => {
    if (hasArrived || !request._dumped || !declaresBody(request)) return undefined;
    return new TypeError(`Cannot ${action}: the request was answered first, which drops its body`);
  };
}
