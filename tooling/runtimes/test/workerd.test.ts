import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { beforeAll, expect, inject, test } from "vitest";
import { recipe } from "#testing/recipes";
import { createProject, expected, IMPORTS } from "../../checks/src/project";
import { binary } from "../src/binaries";

const WORKER = `${IMPORTS}
  import { AsyncLocalStorage } from "node:async_hooks";
  const { cancelMacrotask, delay, RateLimiter, scheduleMacrotask, throttle, yieldToEventLoop } = libraries.async;
  const storage = new AsyncLocalStorage();
  const limiter = new RateLimiter(1, 50);
  const keyed = new libraries.rateLimit.KeyedRateLimiter(1, 50);
  const runs = { timer: 0, clock: 0 };
  const byTimer = throttle(() => runs.timer++, 50);
  const byClock = throttle(() => runs.clock++, 50, { now: () => Date.now() });
  const routes = {
    throttle: () => (byTimer(), byClock(), runs),
    acquireKey: () => keyed.acquire("a").then(() => "served"),
    conform: () => observe(libraries),
    abandon: () => (scheduleMacrotask(() => {}), limiter.acquire(), limiter.acquire(), keyed.acquire("a"), keyed.acquire("a"), "left"),
    yield: () => yieldToEventLoop().then(() => "yielded"),
    acquire: () => limiter.acquire().then(() => "served"),
    context: (user) => storage.run(user, () => {
      cancelMacrotask(scheduleMacrotask(() => {}));
      return new Promise((resolve) => scheduleMacrotask(() => resolve(storage.getStore())));
    }),
  };
  export default {
    async fetch(request) {
      const [, route, argument] = new URL(request.url).pathname.split("/");
      return Response.json(await routes[route](argument));
    },
  };`;

const configWith = (flags) => `using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    services = [(name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")],
      compatibilityDate = "2026-01-01", compatibilityFlags = ${JSON.stringify(flags)}))]);`;

async function startWorker(name, source, flags = []) {
  const root = createProject(inject("consumer"), name, {
    "main.js": source,
    "config.capnp": configWith(flags),
  });
  buildSync({
    entryPoints: [join(root, "main.js")],
    outfile: join(root, "worker.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker"],
    external: ["node:async_hooks"],
  });
  const server = spawn(binary("workerd"), ["serve", "config.capnp", "--control-fd=3"], {
    cwd: root,
    stdio: ["ignore", "ignore", "ignore", "pipe"],
  });
  const { port } = JSON.parse(await once(server.stdio[3], "data"));
  return { url: `http://127.0.0.1:${port}/`, stop: () => void server.kill("SIGKILL") };
}

let worker;
beforeAll(async () => {
  worker = await startWorker("workerd", WORKER, ["nodejs_als"]);
  return worker.stop;
});

async function get(path) {
  const response = await fetch(worker.url + path);
  return response.ok ? response.json() : `HTTP ${response.status}`;
}

test("conforms in one request after another, whatever earlier ones abandoned", async () => {
  for (let round = 0; round < 3; round++) {
    expect([await get("abandon"), await get("yield")]).toEqual(["left", "yielded"]);
    expect(await get("conform")).toEqual(expected);
  }
});

test.each(["acquire", "acquireKey"])("requests that wait in %s are all served", async (route) => {
  await get("abandon");
  const answers = await Promise.all(Array.from({ length: 5 }, () => get(route)));
  expect(answers).toEqual(Array(5).fill("served"));
});

test("a throttled function that requests share runs again only if it has a clock", async () => {
  for (let count = 1; count <= 3; count++) {
    expect(await get("throttle")).toEqual({ timer: 1, clock: count });
    await sleep(60);
  }
});

test("each request's task sees its own store", async () => {
  const users = Array.from({ length: 20 }, (_, index) => `user${index}`);
  expect(await Promise.all(users.map((user) => get(`context/${user}`)))).toEqual(users);
});

test("the manual's Worker hashes ten uploads and refuses the next", async ({ onTestFinished }) => {
  const { url, stop } = await startWorker("workerd recipe", recipe("worker.js"));
  onTestFinished(stop);
  let host = 0;
  const upload = () =>
    fetch(url, {
      method: "POST",
      body: "hi",
      headers: { "CF-Connecting-IP": `2001:db8::${host++}` },
    });
  const digest = createHash("sha256").update("hi").digest("hex");
  for (let count = 0; count < 10; count++) expect(await (await upload()).text()).toBe(digest);
  const refused = await upload();
  expect([refused.status, refused.headers.has("Retry-After")]).toEqual([429, true]);
});
