/* eslint-disable @typescript-eslint/no-explicit-any -- The two clients' overloads share no other type. */

/** A node-redis or ioredis client, for a single server or a cluster. */
export interface RedisClient {
  eval(...args: any[]): unknown;
  del(...args: any[]): unknown;
}

type Command = (...args: unknown[]) => Promise<unknown>;

interface NodeRedis {
  evalSha: Command;
  eval: Command;
  del: Command;
  isReady?: boolean;
}

interface IoRedis {
  evalsha: Command;
  eval: Command;
  del: Command;
  status: string;
}

/** What the store needs of a client, in one spelling. */
export interface Connection {
  /** False while the client would only queue a command. */
  isReady(): boolean;
  runByName(sha1: string, key: string, args: string[]): Promise<unknown>;
  runByText(script: string, key: string, args: string[]): Promise<unknown>;
  delete(key: string): Promise<unknown>;
}

function ofNodeRedis(client: NodeRedis): Connection {
  return {
    isReady: () => client.isReady !== false,
    runByName: (sha1, key, args) => client.evalSha(sha1, { keys: [key], arguments: args }),
    runByText: (script, key, args) => client.eval(script, { keys: [key], arguments: args }),
    delete: (key) => client.del(key),
  };
}

function ofIoRedis(client: IoRedis): Connection {
  return {
    isReady: () => client.status === "ready",
    runByName: (sha1, key, args) => client.evalsha(sha1, 1, key, ...args),
    runByText: (script, key, args) => client.eval(script, 1, key, ...args),
    delete: (key) => client.del(key),
  };
}

export function connectionOf(client: RedisClient): Connection {
  const members = client as Partial<NodeRedis & IoRedis> | undefined;
  if (typeof members?.evalSha === "function") return ofNodeRedis(members as NodeRedis);
  if (typeof members?.evalsha === "function") return ofIoRedis(members as IoRedis);
  throw new TypeError("Cannot create a Redis store: expected a node-redis or ioredis client");
}
