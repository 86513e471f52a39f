import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findOrInstall } from "./programs.ts";
import { freePort, untilListening } from "./ports.ts";

export interface RedisServer {
  port: number;
  /** Starts the server again on the same port, without any data. */
  start(): Promise<void>;
  signal(signal: NodeJS.Signals): void;
  /** Kills the server with SIGKILL, so that it cannot finish any work. */
  stop(): Promise<void>;
}

/** Returns the path of `redis-server`. It installs a missing server, and throws if it cannot. */
export function findRedis(): string {
  const chosen = process.env.ISOBASE_REDIS_SERVER;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`Cannot start Redis: ISOBASE_REDIS_SERVER is ${chosen}, which does not exist`);
  }
  const found = chosen || findOrInstall("redis-server", "redis-server");
  if (found) return found;
  throw new Error(
    "Cannot find Redis. Install it (apt-get install redis-server, or brew install redis), " +
      "or set ISOBASE_REDIS_SERVER to its executable.",
  );
}

/** Starts a real Redis server on a free loopback port. The server saves nothing to disk. */
export async function startRedis(
  settings: string[] = [],
  [program, ...leading]: string[] = [findRedis()],
): Promise<RedisServer> {
  const port = await freePort();
  let child: ChildProcess;
  let exited: Promise<unknown>;
  const server: RedisServer = {
    port,
    async start() {
      const cwd = mkdtempSync(join(tmpdir(), "isobase-redis-"));
      const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", ...settings];
      child = spawn(program, [...leading, ...args], { cwd, stdio: "ignore" });
      exited = once(child, "exit").then(() => rmSync(cwd, { recursive: true }));
      await untilListening(port);
    },
    signal: (signal) => void child.kill(signal),
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
  await server.start();
  return server;
}
