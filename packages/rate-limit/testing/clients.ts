import * as ioredis6 from "ioredis";
import * as ioredis5 from "ioredis-5";
import * as nodeRedis6 from "redis";
import * as nodeRedis4 from "redis-4";
import * as nodeRedis5 from "redis-5";

export interface Connected {
  client: { eval(...args: never): unknown; del(...args: never): unknown };
  close: () => void;
}

type Connect = (url: string, isCluster: boolean) => Promise<Connected>;

/** The tests stop Redis on purpose, and a client throws an error that nobody listens for. */
const ignore = (): void => {};

function ofIoRedis(library: unknown, options = {}): Connect {
  const { Cluster, Redis } = library as typeof ioredis6;
  return async (url, isCluster) => {
    const client = isCluster ? new Cluster([url], options) : new Redis(url, options);
    client.on("error", ignore);
    return { client, close: () => client.disconnect() };
  };
}

function ofNodeRedis(library: unknown, { isPool = false } = {}): Connect {
  const { createClient, createClientPool, createCluster } = library as typeof nodeRedis6;
  return async (url, isCluster) => {
    const create = (isPool ? createClientPool : createClient) as typeof createClient;
    const client = isCluster ? createCluster({ rootNodes: [{ url }] }) : create({ url });
    client.on("error", ignore);
    await client.connect();
    // Version 4 has no `destroy`.
    const close = (): void => void (client.destroy ? client.destroy() : client.disconnect());
    return { client, close };
  };
}

const clients = {
  "node-redis 4": ofNodeRedis(nodeRedis4),
  "node-redis 5": ofNodeRedis(nodeRedis5),
  "node-redis 6": ofNodeRedis(nodeRedis6),
  "ioredis 5": ofIoRedis(ioredis5),
  "ioredis 6": ofIoRedis(ioredis6),
  "a node-redis 5 pool": ofNodeRedis(nodeRedis5, { isPool: true }),
  "a node-redis 6 pool": ofNodeRedis(nodeRedis6, { isPool: true }),
};

const PIPELINING = { enableAutoPipelining: true };

/** These differ from one of the above only in how a command finds its server. Few tests load them. */
const variants = {
  "node-redis 4.0": async () => ofNodeRedis(await import("redis-4.0")),
  "ioredis 5.10, auto-pipelining": async () => ofIoRedis(await import("ioredis-5.10"), PIPELINING),
  "ioredis 6, auto-pipelining": async () => ofIoRedis(ioredis6, PIPELINING),
  iovalkey: async () => ofIoRedis(await import("iovalkey")),
  "iovalkey, auto-pipelining": async () => ofIoRedis(await import("iovalkey"), PIPELINING),
};

export type ClientName = keyof typeof clients | keyof typeof variants;
export const clientNames = Object.keys(clients) as ClientName[];
export const variantNames = Object.keys(variants) as ClientName[];

/** A client, with default settings unless its name says otherwise, for the server or the cluster at `port`. */
export async function connect(
  name: ClientName,
  port: number,
  { isCluster = false } = {},
): Promise<Connected> {
  const connectTo =
    name in clients
      ? clients[name as keyof typeof clients]
      : await variants[name as keyof typeof variants]();
  return connectTo(`redis://127.0.0.1:${port}`, isCluster);
}
