import type { Call } from "../store";
import { type Connection, connectionOf, type RedisClient } from "./client";
import { type Reply, SCRIPT, SCRIPT_SHA1 } from "./script";

/**
 * Runs the script so that it does nothing for a call that has been answered. Clients queue commands
 * and send them again after an outage, and a network can hold one up, none of which can be undone from
 * here. So each command carries its deadline, on Redis's own clock.
 */
export class ScriptRunner {
  /** Redis's clock minus ours, in microseconds, and never too high. Unknown until Redis has answered. */
  private clockOffset: number | undefined;

  constructor(private readonly connection: Connection) {}

  async run(call: Call, timeoutMs: number, key: string, args: string[]): Promise<Reply> {
    // Only the first connection is waited for.
    if (this.clockOffset !== undefined && !this.connection.isReady()) {
      throw new Error("Redis is not connected");
    }
    let isScriptMissing = false;
    while (!call.isAbandoned) {
      const sentAt = performance.now();
      const withDeadline = [this.onRedisClock(call.deadline ?? sentAt + timeoutMs), ...args];
      let answer: unknown;
      try {
        answer = await (isScriptMissing
          ? this.connection.runByText(SCRIPT, key, withDeadline)
          : this.connection.runByName(SCRIPT_SHA1, key, withDeadline));
      } catch (error) {
        // Redis forgets its scripts on a restart, a failover and SCRIPT FLUSH.
        if (isScriptMissing || !String((error as Error).message).includes("NOSCRIPT")) throw error;
        isScriptMissing = true;
        continue;
      }
      const reply = (answer as unknown[]).map(Number) as Reply;
      this.setClock(reply[0], sentAt);
      // Otherwise it came too late: our clock was off, or this process was busy before it was sent.
      if (reply.length > 1) return reply;
    }
    throw new Error("Nobody waits for the answer");
  }

  /** With no offset yet, the deadline is one that has passed, and the answer only tells the time. */
  private onRedisClock(deadline: number): string {
    if (this.clockOffset === undefined) return "0";
    return String(
      Math.min(Math.floor(deadline * 1000 + this.clockOffset), Number.MAX_SAFE_INTEGER),
    );
  }

  /** Redis read its clock between `sentAt` and now. An offset that does not fit that is replaced. */
  private setClock(redisTime: number, sentAt: number): void {
    const lowest = redisTime - performance.now() * 1000;
    const highest = redisTime - sentAt * 1000;
    const offset = this.clockOffset ?? Infinity;
    if (offset < lowest || offset > highest) this.clockOffset = lowest;
  }
}

let runners: WeakMap<RedisClient, ScriptRunner> | undefined;

/** One for each client, so that a new store or limiter starts with what is known of its Redis. */
export function runnerFor(client: RedisClient): ScriptRunner {
  runners ??= new WeakMap();
  const runner = runners.get(client) ?? new ScriptRunner(connectionOf(client));
  runners.set(client, runner);
  return runner;
}
