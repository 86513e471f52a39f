import { connect, createServer, type Socket } from "node:net";
import { listenOnLoopback } from "./ports.ts";

/** A TCP proxy on loopback, with which a test can simulate a slow or failing network. */
export interface Network {
  port: number;
  /** The delay of data in each direction, in milliseconds. */
  delayMs: number;
  /** Destroys every connection. Data that has not been delivered is lost. */
  cut(): void;
  /** Stops delivering data, on existing and new connections, until `resume` is called. */
  stall(): void;
  resume(): void;
  close(): void;
}

export async function networkTo(targetPort: number): Promise<Network> {
  const sockets = new Set<Socket>();
  let held: (() => void)[] | undefined;
  const deliver = (action: () => void): void => {
    if (held) held.push(action);
    else if (network.delayMs > 0) setTimeout(action, network.delayMs);
    else action();
  };
  const forward = (from: Socket, to: Socket): void => {
    sockets.add(from.setNoDelay());
    from.on("data", (data) => deliver(() => to.destroyed || to.write(data)));
    from.on("error", () => {});
    from.on("close", () => {
      sockets.delete(from);
      deliver(() => to.end());
    });
  };
  const server = createServer((near) => {
    const far = connect(targetPort, "127.0.0.1");
    forward(near, far);
    forward(far, near);
  });
  const port = await listenOnLoopback(server);

  const network: Network = {
    port,
    delayMs: 0,
    cut: () => sockets.forEach((socket) => socket.destroy()),
    stall: () => void (held ??= []),
    resume() {
      const actions = held ?? [];
      held = undefined;
      actions.forEach(deliver);
    },
    close() {
      server.close();
      network.cut();
    },
  };
  return network;
}
