import { connect, createServer, type Socket } from "node:net";
import { listenOnLoopback } from "../../testing/ports";

/** A TCP proxy on loopback, with which a test breaks the network between clients and a server. */
export interface Proxy {
  readonly port: number;
  /** The port to which new connections are passed on. */
  serverPort: number;
  /** Closes every connection. */
  cut(): void;
  /** Makes every open connection pass nothing on, without closing it. */
  silence(): void;
  close(): void;
}

export async function startProxy(serverPort: number): Promise<Proxy> {
  const sockets = new Set<Socket>();

  function pass(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay());
    from.on("error", () => {});
    from.on("close", () => {
      sockets.delete(from);
      to.destroy();
    });
    from.pipe(to);
  }

  const listener = createServer((client) => {
    const server = connect(proxy.serverPort, "127.0.0.1");
    pass(client, server);
    pass(server, client);
  });
  const port = await listenOnLoopback(listener);

  const proxy: Proxy = {
    port,
    serverPort,
    cut: () => sockets.forEach((socket) => socket.destroy()),
    silence: () => sockets.forEach((socket) => socket.unpipe().resume()),
    close() {
      proxy.cut();
      listener.close();
    },
  };
  return proxy;
}
