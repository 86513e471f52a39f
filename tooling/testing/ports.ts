import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Server } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const START_TIMEOUT_MS = 120_000;

/** Makes a server listen on a free port of 127.0.0.1, and returns the port. */
export async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}

/**
 * Returns a loopback port that was free a moment ago, for a server that cannot choose a port
 * itself.
 */
export async function freePort(): Promise<number> {
  const reservation = createServer();
  const port = await listenOnLoopback(reservation);
  await once(reservation.close(), "close");
  return port;
}

/** Waits until a server accepts connections on a loopback port, and throws after two minutes. */
export async function untilListening(port: number): Promise<void> {
  for (const deadline = performance.now() + START_TIMEOUT_MS; performance.now() < deadline;) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").then(Boolean, () => false);
    socket.destroy();
    if (isUp) return;
    await sleep(50);
  }
  throw new Error(`Nothing has started to listen on port ${port}`);
}
