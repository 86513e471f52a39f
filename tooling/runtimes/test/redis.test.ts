import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test, vi } from "vitest";
import { freePort } from "#testing/ports";
import { startRedis } from "#testing/redis";
import { clientNames, connect, variantNames } from "../../../packages/rate-limit/testing/clients";
import { matchesNaiveLog, onRedis } from "../../../packages/rate-limit/testing/naive-log";
import { redis32 } from "../src/redis-32";

const SLOTS = 16_384;
const HOUR = 3_600_000;

const installed = createRequire(join(inject("consumer"), "main.js"));
const library = { ...installed("@isobase/rate-limit"), ...installed("@isobase/rate-limit/redis") };

const nodes = [];
beforeAll(async () => {
  for (let index = 0; index < 3; index++) {
    const busPort = await freePort();
    const server = await startRedis([
      "--cluster-enabled",
      "yes",
      "--cluster-port",
      `${busPort}`,
      "--cluster-announce-ip",
      "127.0.0.1",
    ]);
    const { client, close } = await connect("ioredis 6", server.port);
    const [first, end] = [index, index + 1].map((part) => Math.floor((part * SLOTS) / 3));
    await client.call("CLUSTER", "ADDSLOTSRANGE", first, end - 1);
    await nodes[0]?.client.call("CLUSTER", "MEET", "127.0.0.1", server.port, busPort);
    nodes.push({ server, client, close });
  }
  for (const { client } of nodes) {
    await vi.waitUntil(async () => (await client.cluster("INFO")).includes("cluster_state:ok"), {
      timeout: 120_000,
    });
  }
  return () => Promise.all(nodes.map(({ server, close }) => (close(), server.stop())));
});

test.each([...clientNames.filter((name) => !name.includes("pool")), ...variantNames])(
  "a cluster of three gives %s the answers of a naive log, from every node",
  async (name) => {
    await Promise.all(
      nodes.map(({ client }) => Promise.all([client.flushall(), client.script("FLUSH")])),
    );
    const [user, admin] = await Promise.all(
      [name, "ioredis 6"].map((each) => connect(each, nodes[0].server.port, { isCluster: true })),
    );
    onTestFinished(() => [user, admin].forEach(({ close }) => close()));
    await matchesNaiveLog(onRedis(library, user.client, admin.client));
    expect(await Promise.all(nodes.map(({ client }) => client.dbsize()))).not.toContain(0);
  },
);

test.each(variantNames)(
  "%s takes calls made at once, on a cluster and on one server",
  async (name) => {
    const server = await startRedis();
    onTestFinished(() => server.stop());
    for (const [port, isCluster] of [
      [nodes[0].server.port, true],
      [server.port, false],
    ]) {
      const { client, close } = await connect(name, port, { isCluster });
      const store = library.redisStore(client, { prefix: name });
      const limiter = new library.KeyedRateLimiter(2, HOUR, { store, timeoutMs: 50_000 });
      const calls = Array.from({ length: 90 }, (_, index) => limiter.tryAcquire(`${index % 30}`));
      const results = await Promise.all(calls).finally(close);
      expect(results.filter(({ allowed }) => allowed)).toHaveLength(60);
    }
  },
);

/** A client for which the node of the key "ahead" has a fast clock. It logs how long each command has left. */
function withFastNode(client, skewMs, log) {
  const running =
    (command) =>
    async (script, keyCount, key, deadline, ...args) => {
      const skew = key.endsWith(":ahead") ? skewMs * 1000 : 0;
      const [time, ...rest] = await client[command](
        script,
        keyCount,
        key,
        deadline - skew,
        ...args,
      );
      log.push((deadline - skew - time) / 1000);
      return [time + skew, ...rest];
    };
  return { status: "ready", evalsha: running("evalsha"), eval: running("eval") };
}

test.each([
  [HOUR / 2, 6],
  [HOUR * 2, 9],
])(
  "nodes %d ms apart count exactly, in %d round trips, with deadlines off by no more",
  async (skewMs, roundTrips) => {
    const { client, close } = await connect("ioredis 6", nodes[0].server.port, { isCluster: true });
    onTestFinished(close);
    const msLeft = [];
    const store = library.redisStore(withFastNode(client, skewMs, msLeft), { prefix: `${skewMs}` });
    const limiter = new library.KeyedRateLimiter(2, HOUR, { store, timeoutMs: HOUR });
    await limiter.peek("behind");
    msLeft.length = 0;

    const allowed = [];
    for (const key of Array(3).fill(["ahead", "behind"]).flat()) {
      allowed.push((await limiter.tryAcquire(key)).allowed);
    }
    expect([allowed, msLeft.length]).toEqual([[true, true, true, true, false, false], roundTrips]);
    expect(Math.max(...msLeft)).toBeLessThanOrEqual(HOUR + skewMs);
  },
);

test("a 32-bit Redis gives the answers of a naive log, also for counts past 32 bits", async () => {
  const server = await startRedis([], await redis32());
  const { client, close } = await connect("ioredis 6", server.port);
  onTestFinished(() => (close(), server.stop()));
  expect(await client.info("server")).toContain("arch_bits:32");
  await matchesNaiveLog(onRedis(library, client, client));

  const store = library.redisStore(client);
  const limiter = new library.KeyedRateLimiter(2 ** 40, 1e10, { store, timeoutMs: 50_000 });
  const { remaining, refund } = await limiter.reserve("a", 2 ** 39);
  const refusal = await limiter.tryAcquire("a", 2 ** 40);
  await refund();
  expect([remaining, refusal.retryAfterMs, (await limiter.peek("a")).remaining]).toEqual([
    2 ** 39,
    expect.closeTo(1e10, -6),
    2 ** 40,
  ]);
});
