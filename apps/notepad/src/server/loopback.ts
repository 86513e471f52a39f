import { once } from "node:events";
import { type AddressInfo, createServer, Server } from "node:net";

export const HOST = "127.0.0.1";

/** Tinylicious listens on every interface and has no setting for it, so this decides for it. */
export function confineToLoopback(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its `this` below.
  const listen = Server.prototype.listen as (this: Server, ...args: unknown[]) => Server;
  Server.prototype.listen = function (this: Server, address: unknown, ...rest: unknown[]) {
    const options = typeof address === "object" ? address : { port: address };
    return listen.call(
      this,
      { ...options, host: HOST },
      ...rest.filter((argument) => typeof argument === "function"),
    );
  };
}

export async function findFreePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
