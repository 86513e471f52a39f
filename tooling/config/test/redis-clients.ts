import { Cluster, Redis } from "ioredis";
import { createClient, createCluster } from "redis";

export const clientNames = ["node-redis", "ioredis"] as const;

export interface Connected {
  client: { eval(...args: never): unknown; del(...args: never): unknown };
  close: () => void;
}

/** The tests stop Redis on purpose, and a client throws an error that nobody listens for. */
const ignore = (): void => {};

/** A client with its library's default settings, for the server or the cluster at `port`. */
export async function connect(
  name: (typeof clientNames)[number],
  port: number,
  { isCluster = false } = {},
): Promise<Connected> {
  const url = `redis://127.0.0.1:${port}`;
  if (name === "ioredis") {
    const client = isCluster ? new Cluster([url]) : new Redis(url);
    client.on("error", ignore);
    return { client, close: () => client.disconnect() };
  }
  const client = isCluster ? createCluster({ rootNodes: [{ url }] }) : createClient({ url });
  client.on("error", ignore);
  await client.connect();
  return { client, close: () => client.destroy() };
}
