import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test, vi } from "vitest";
import { freePort } from "#testing/ports";
import { matchesNaiveLog, onRedis } from "#testing/rate-limit-model";
import { startRedis } from "#testing/redis";
import { clientNames, connect } from "#testing/redis-clients";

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
    const { client, close } = await connect("ioredis", server.port);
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

test.each(clientNames)(
  "a cluster of three gives %s the answers of a naive log, from every node",
  async (name) => {
    await Promise.all(
      nodes.map(({ client }) => Promise.all([client.flushall(), client.script("FLUSH")])),
    );
    const [user, admin] = await Promise.all(
      [name, "ioredis"].map((each) => connect(each, nodes[0].server.port, { isCluster: true })),
    );
    onTestFinished(() => [user, admin].forEach(({ close }) => close()));
    await matchesNaiveLog(onRedis(library, user.client, admin.client));
    expect(await Promise.all(nodes.map(({ client }) => client.dbsize()))).not.toContain(0);
  },
);
