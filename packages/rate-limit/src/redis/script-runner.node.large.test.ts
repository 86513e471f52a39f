import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { networkTo } from "#testing/network";
import { seededRandom } from "#testing/random";
import { startRedis } from "#testing/redis";
import { clientNames, connect } from "../../testing/clients";
import { simulate } from "../../testing/simulation";
import { KeyedRateLimiter } from "../index";
import { redisStore } from "../redis";

const HOUR = 3_600_000;
const patient = { timeoutMs: 50_000 };

let server;

// The package has one build, so one project is enough.
describe.runIf(inject("platform") === "node").each(clientNames)("with %s", (name) => {
  beforeAll(async () => {
    server = await startRedis();
    return () => server.stop();
  });

  async function storeBehindNetwork(prefix) {
    const network = await networkTo(server.port);
    const { client, close } = await connect(name, network.port);
    onTestFinished(() => (close(), network.close()));
    return { network, store: redisStore(client, { prefix }) };
  }

  test.each([
    ["held up", "unused"],
    ["held up", "used"],
    ["cut off", "unused"],
    ["cut off", "used"],
  ])(
    "calls that were %s and denied are not carried out later, on a client %s so far",
    async (blip, use) => {
      const prefix = `${blip} ${use}`;
      const [{ network, store }, other] = await Promise.all(
        [prefix, prefix].map(storeBehindNetwork),
      );
      const watcher = new KeyedRateLimiter(5, HOUR, { store, ...patient });
      await new KeyedRateLimiter(5, HOUR, { store: other.store, ...patient }).tryAcquire("kept");
      if (use === "used") await watcher.peek("ada");

      network.stall();
      const limiter = new KeyedRateLimiter(5, HOUR, { store, onStoreError: "deny", timeoutMs: 40 });
      const results = Promise.all([1, 2, 3, 4, 5].map(() => limiter.tryAcquire("ada")));
      const reset = limiter.reset("kept").catch(({ name }) => name);
      if (blip === "cut off") network.cut();
      expect((await results).map(({ allowed }) => allowed)).toEqual(Array(5).fill(false));
      expect(await reset).toBe("RateLimitStoreError");
      await sleep(60);
      network.resume();

      await vi.waitFor(() => watcher.peek("ada"), { timeout: 50_000 });
      const left = await Promise.all(["ada", "kept"].map((key) => watcher.peek(key)));
      expect(left.map(({ remaining }) => remaining)).toEqual([5, 4]);
    },
  );

  test("a process that was busy for longer than timeoutMs hears Redis's answer", async () => {
    const { store } = await storeBehindNetwork("busy");
    await new KeyedRateLimiter(1, HOUR, { store, ...patient }).tryAcquire("a");
    // The time passes on this process's timers and clock alone, so a slow machine cannot add to it.
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const limiter = new KeyedRateLimiter(1, HOUR, { store, onStoreError: "local", timeoutMs: 250 });
    const result = limiter.tryAcquire("a");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    vi.advanceTimersByTime(250);
    expect(await result).toStrictEqual({
      allowed: false,
      remaining: 0,
      retryAfterMs: expect.closeTo(HOUR, -6),
    });
  });

  test("the simulation passes while connections are cut", async () => {
    const servers = await Promise.all(["simulated", "simulated"].map(storeBehindNetwork));
    const random = seededRandom(7);
    const limiters = servers.map(({ store }) => new KeyedRateLimiter(5, 60, { store, ...patient }));
    const grants = await simulate({
      limiters,
      random,
      callCount: 120,
      async pause() {
        await sleep(random(20));
        if (random(12) === 0) servers[random(2)].network.cut();
      },
      runUntil: (settled) => settled,
    });
    expect(grants).toBeGreaterThan(0);
  });
});
