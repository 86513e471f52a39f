/* eslint-disable @typescript-eslint/no-explicit-any -- The two clients' overloads share no other type. */

/** A client of node-redis 4, 5 or 6, ioredis 5 or 6, or iovalkey, for a single server or a cluster. */
export interface RedisClient {
  eval(...args: any[]): unknown;
  del(...args: any[]): unknown;
}

type Command = (...args: unknown[]) => Promise<unknown>;

interface NodeRedis {
  evalSha: Command;
  eval: Command;
  sendCommand: Command;
  isReady?: boolean;
  options?: { legacyMode?: boolean };
}

interface IoRedis {
  evalsha: Command;
  eval: Command;
  status: string;
  isCluster?: boolean;
  options?: { enableAutoPipelining?: boolean };
  pipeline(commands: unknown[][]): { exec(): Promise<[error: Error | null, answer: unknown][]> };
}

/** What the store needs of a client, in one spelling. */
export interface Connection {
  /** False while the client would only queue a command. */
  isReady(): boolean;
  runByName(sha1: string, key: string, args: string[]): Promise<unknown>;
  runByText(script: string, key: string, args: string[]): Promise<unknown>;
}

function ofNodeRedis(client: NodeRedis): Connection {
  return {
    isReady: () => client.isReady !== false,
    runByName: (sha1, key, args) => client.evalSha(sha1, { keys: [key], arguments: args }),
    runByText: (script, key, args) => client.eval(script, { keys: [key], arguments: args }),
  };
}

/** Its own `eval` and `evalSha` go to any node, whatever their keys. */
function ofNodeRedis4Cluster(cluster: NodeRedis): Connection {
  const running = (command: string) => (script: string, key: string, args: string[]) =>
    cluster.sendCommand(key, false, [command, script, "1", key, ...args]);
  return { isReady: () => true, runByName: running("EVALSHA"), runByText: running("EVAL") };
}

function ofIoRedis(client: IoRedis): Connection {
  return {
    isReady: () => client.status === "ready",
    runByName: (sha1, key, args) => client.evalsha(sha1, 1, key, ...args),
    runByText: (script, key, args) => client.eval(script, 1, key, ...args),
  };
}

/**
 * Before 5.11, an automatic pipeline goes to the node of a command's first argument, which here is the
 * script. A pipeline of our own goes by the key.
 */
function ofPipeliningIoRedisCluster(cluster: IoRedis): Connection {
  const running = (command: string) => async (script: string, key: string, args: string[]) => {
    const [[error, answer]] = await cluster.pipeline([[command, script, 1, key, ...args]]).exec();
    if (error) throw error;
    return answer;
  };
  return { ...ofIoRedis(cluster), runByName: running("evalsha"), runByText: running("eval") };
}

/** The two faces of node-redis that take callbacks: `legacyMode`, and what `legacy()` gives. */
function isLegacy(client: NodeRedis): boolean {
  const isOfAClass = Object.getPrototypeOf(client) !== Object.prototype;
  const isLegacyClass = isOfAClass && "EVALSHA" in client && !("isOpen" in client);
  return isLegacyClass || Boolean(client.options?.legacyMode);
}

export function connectionOf(client: RedisClient): Connection {
  const members = Object(client) as NodeRedis & IoRedis;
  if (typeof members.evalSha === "function") {
    const isVersion4Cluster = "getSlotMaster" in client && !("withCommandOptions" in client);
    if (isVersion4Cluster) return ofNodeRedis4Cluster(members);
    if (!isLegacy(members)) return ofNodeRedis(members);
  }
  // node-redis 3 and @upstash/redis have an `evalsha` too, which takes other arguments.
  if (typeof members.evalsha === "function" && typeof members.status === "string") {
    const isPipeliningCluster = members.isCluster && members.options?.enableAutoPipelining;
    return isPipeliningCluster ? ofPipeliningIoRedisCluster(members) : ofIoRedis(members);
  }
  throw new TypeError(
    "Cannot create a Redis store: expected a client of node-redis 4, 5 or 6 " +
      "(without legacyMode or legacy()), or of ioredis 5 or 6",
  );
}
