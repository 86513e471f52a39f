import type { Call } from "../store";
import { type Connection, connectionOf, type RedisClient } from "./client";
import { type Reply, SCRIPT, SCRIPT_SHA1 } from "./script";

/**
 * Runs the script in Redis, and makes sure that a command has no effect after its call has timed
 * out.
 *
 * A command can arrive late: clients queue commands during an outage and send them afterwards, and
 * the network can delay them. A command cannot be recalled, so each one carries its deadline,
 * converted to Redis's clock, and the script does nothing once that deadline has passed.
 */
export class ScriptRunner {
  /**
   * Redis's clock minus `performance.now()`, in microseconds. The estimate errs on the low side, so
   * that a deadline is early rather than late. Undefined until Redis has answered once.
   */
  private clockOffset: number | undefined;

  constructor(private readonly connection: Connection) {}

  async run(call: Call, timeoutMs: number, key: string, args: string[]): Promise<Reply> {
    // `clockOffset` is set by the first reply. Until then the client may still be connecting, so
    // the command is left to wait in the client's queue. After that, a call fails at once during an
    // outage.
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
          ? this.connection.evalScript(SCRIPT, key, withDeadline)
          : this.connection.evalSha(SCRIPT_SHA1, key, withDeadline));
      } catch (error) {
        // Redis forgets its scripts on a restart, a failover and SCRIPT FLUSH.
        if (isScriptMissing || !String((error as Error).message).includes("NOSCRIPT")) throw error;
        isScriptMissing = true;
        continue;
      }
      const reply = (answer as unknown[]).map(Number) as Reply;
      this.setClock(reply[0], sentAt);
      // A reply with only the time means that the command missed its deadline, because our estimate
      // of Redis's clock was missing or wrong, or because this process was busy. The loop then
      // sends the command again.
      if (reply.length > 1) return reply;
    }
    throw new Error("Nobody waits for the answer");
  }

  /**
   * Converts a deadline to Redis's clock. While the offset is unknown, it returns a deadline in the
   * past, so that the script does nothing and only reports Redis's time.
   */
  private onRedisClock(deadline: number): string {
    if (this.clockOffset === undefined) return "0";
    return String(
      Math.min(Math.floor(deadline * 1000 + this.clockOffset), Number.MAX_SAFE_INTEGER),
    );
  }

  /**
   * Updates the offset. Redis read its clock at some moment between `sentAt` and now, which gives a
   * range of possible offsets. If the current offset is outside that range, the lowest possible one
   * replaces it.
   */
  private setClock(redisTime: number, sentAt: number): void {
    const lowest = redisTime - performance.now() * 1000;
    const highest = redisTime - sentAt * 1000;
    const offset = this.clockOffset ?? Infinity;
    if (offset < lowest || offset > highest) this.clockOffset = lowest;
  }
}

let runners: WeakMap<RedisClient, ScriptRunner> | undefined;

/**
 * Returns the client's one runner, so that new stores and limiters reuse the known clock offset.
 */
export function runnerFor(client: RedisClient): ScriptRunner {
  runners ??= new WeakMap();
  const runner = runners.get(client) ?? new ScriptRunner(connectionOf(client));
  runners.set(client, runner);
  return runner;
}
