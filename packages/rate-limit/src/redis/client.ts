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

/**
 * One interface for the operations that the store needs, whichever client library provides them.
 */
export interface Connection {
  /** False while the client is disconnected, and would queue a command instead of sending it. */
  isReady(): boolean;
  evalSha(sha1: string, key: string, args: string[]): Promise<unknown>;
  evalScript(script: string, key: string, args: string[]): Promise<unknown>;
}

function ofNodeRedis(client: NodeRedis): Connection {
  return {
    isReady: () => client.isReady !== false,
    evalSha: (sha1, key, args) => client.evalSha(sha1, { keys: [key], arguments: args }),
    evalScript: (script, key, args) => client.eval(script, { keys: [key], arguments: args }),
  };
}

/**
 * In a node-redis 4 cluster, `eval` and `evalSha` ignore the key when they choose a node.
 * `sendCommand` routes by the key. tooling/runtimes/test/redis.test.ts tests this on a real
 * cluster.
 */
function ofNodeRedis4Cluster(cluster: NodeRedis): Connection {
  const running = (command: string) => (script: string, key: string, args: string[]) =>
    cluster.sendCommand(key, false, [command, script, "1", key, ...args]);
  return { isReady: () => true, evalSha: running("EVALSHA"), evalScript: running("EVAL") };
}

function ofIoRedis(client: IoRedis): Connection {
  return {
    isReady: () => client.status === "ready",
    evalSha: (sha1, key, args) => client.evalsha(sha1, 1, key, ...args),
    evalScript: (script, key, args) => client.eval(script, 1, key, ...args),
  };
}

/**
 * Before ioredis 5.11, automatic pipelining routes a command by its first argument, which here is
 * the script instead of the key. An explicit pipeline routes by the key.
 * tooling/runtimes/test/redis.test.ts tests this on a real cluster.
 */
function ofPipeliningIoRedisCluster(cluster: IoRedis): Connection {
  const running = (command: string) => async (script: string, key: string, args: string[]) => {
    const [[error, answer]] = await cluster.pipeline([[command, script, 1, key, ...args]]).exec();
    if (error) throw error;
    return answer;
  };
  return { ...ofIoRedis(cluster), evalSha: running("evalsha"), evalScript: running("eval") };
}

/**
 * Detects node-redis's two callback APIs: a client in `legacyMode`, and the result of `legacy()`.
 */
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
  // Check `status` too: node-redis 3 and @upstash/redis also have `evalsha`, with other arguments.
  if (typeof members.evalsha === "function" && typeof members.status === "string") {
    const isPipeliningCluster = members.isCluster && members.options?.enableAutoPipelining;
    return isPipeliningCluster ? ofPipeliningIoRedisCluster(members) : ofIoRedis(members);
  }
  throw new TypeError(
    "Cannot create a Redis store: expected a client of node-redis 4, 5 or 6 " +
      "(without legacyMode or legacy()), or of ioredis 5 or 6",
  );
}
