import { createRequire } from "node:module";

/** Fluid's client splits a message from 614,400 characters on, and each may take three bytes. */
const MAX_MESSAGE_BYTES = 4_000_000;

interface SocketServer {
  attach(server: unknown, options?: object): unknown;
}

/** Tinylicious leaves socket.io's limit at 1 MB, and a page would send a larger paste again and again. */
export function acceptLargeMessages(): void {
  const asTinylicious = createRequire(createRequire(import.meta.url).resolve("tinylicious"));
  const { prototype } = (asTinylicious("socket.io") as { Server: { prototype: SocketServer } })
    .Server;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its `this` below.
  const { attach } = prototype;
  prototype.attach = function (server, options) {
    return attach.call(this, server, { ...options, maxHttpBufferSize: MAX_MESSAGE_BYTES });
  };
}
