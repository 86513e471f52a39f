import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test, vi } from "vitest";
import { freePort } from "#testing/ports";
import { startRedis } from "#testing/redis";
import { clientNames, connect } from "../../../packages/rate-limit/testing/clients";
import { matchesNaiveLog, onRedis } from "../../../packages/rate-limit/testing/naive-log";
import { redis32 } from "../src/redis-32";

const SLOTS = 16_384;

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

test.each(clientNames.filter((name) => !name.includes("pool")))(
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
