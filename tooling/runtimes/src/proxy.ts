import { connect, createServer, type Socket } from "node:net";
import { Transform } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { listenOnLoopback } from "../../testing/ports";

/** A TCP proxy on loopback, with which a test slows or breaks the network between clients and a server. */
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

const PACKET_BYTES = 1500;

/** Returns a stream that passes bytes on in packets, no faster than `bitsPerSecond`. */
function slowLink(bitsPerSecond: number): Transform {
  async function transmit(link: Transform, chunk: Buffer): Promise<void> {
    for (let at = 0; at < chunk.length && !link.destroyed; at += PACKET_BYTES) {
      const packet = chunk.subarray(at, at + PACKET_BYTES);
      await sleep((packet.length * 8 * 1000) / bitsPerSecond);
      link.push(packet);
    }
  }
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      transmit(this, chunk).then(() => done(), done);
    },
  });
}

export async function startProxy(serverPort: number, bitsPerSecond?: number): Promise<Proxy> {
  const sockets = new Set<Socket>();

  function pass(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay());
    from.on("error", () => {});
    from.on("close", () => {
      sockets.delete(from);
      to.destroy();
    });
    (bitsPerSecond ? from.pipe(slowLink(bitsPerSecond)) : from).pipe(to);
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
