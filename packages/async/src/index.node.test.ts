import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, inject, test } from "vitest";

const built = new URL(`../dist/${inject("platform")}/esm/index.js`, import.meta.url);

/** The output of a process that must end by itself. */
function run(setUp, body) {
  const script = `${setUp}; const lib = await import("${built}"); const { log } = console; ${body}`;
  return execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    encoding: "utf8",
    timeout: 20_000,
  })
    .trim()
    .split("\n");
}

test("an idle import, a filled cache and a rejected Deferred let Node exit", () => {
  const body = `
    const cache = new lib.PromiseCache({ expiry: { policy: "sliding", durationMs: 1e9 } });
    for (let key = 0; key < 1000; key++) cache.addValue(key, key);
    new lib.DuplicateFilter(1e9).filter("client", ["message"]);
    new lib.RateLimiter(1, 1e9).tryAcquire();
    new lib.Deferred().reject(new Error("unseen"));
    new lib.Deferred().resolve(Promise.reject(new Error("unseen")));
    new lib.Deferred().resolve({ get then() { throw new Error("unseen"); } });
    log(await cache.get(7));`;
  expect(run("", "log('idle')")).toEqual(["idle"]);
  expect(run("", body)).toEqual(["7"]);
});

describe.each([
  ["a working", ""],
  ["no", "delete globalThis.MessageChannel"],
  ["a throwing", "globalThis.MessageChannel = class { constructor() { throw new Error(); } }"],
])("with %s MessageChannel", (_, setUp) => {
  test("pending tasks keep Node alive, and a throw is uncaught and stops no other", () => {
    const body = `
      process.on("uncaughtException", (error) => log(error.message));
      lib.scheduleMacrotask(() => { throw new Error("thrown"); });
      lib.scheduleMacrotask(() => setTimeout(() => lib.scheduleMacrotask(() => log("last")), 5));`;
    expect(run(setUp, body)).toEqual(["thrown", "last"]);
  });

  test("an endless chain lets I/O finish, and a cancelled task is freed at once", () => {
    const body = `
      let id;
      const extend = () => (id = lib.scheduleMacrotask(extend));
      extend();
      await (await import("node:fs/promises")).readdir(".");
      lib.cancelMacrotask(id);

      const task = new WeakRef(() => {});
      id = lib.scheduleMacrotask(task.deref());
      lib.cancelMacrotask(id);
      await lib.delay(0);
      gc();
      log(task.deref());`;
    expect(run(setUp, body)).toEqual(["undefined"]);
  });
});

test.each([
  ["new lib.PromiseCache({ expiry: { policy: 'absolute', durationMs: 1e9 } })", "addValue(key, 1)"],
  ["new lib.DuplicateFilter(1e9)", "filter(key, [key])"],
])("%s does not keep the text that a key was cut from", (create, use) => {
  const body = `
    const keeper = ${create};
    for (let index = 0; index < 500; index++) {
      const key = (index + "x".repeat(1e5)).slice(0, 20);
      keeper.${use};
    }
    await lib.yieldToEventLoop();
    log((gc(), process.memoryUsage().heapUsed), keeper.disposed);`;
  expect(parseInt(run("", body)[0])).toBeLessThan(15e6);
});

test("a failed debounceAsync run is reported once, and only if nobody awaits it", () => {
  const body = `
    process.on("unhandledRejection", (error) => log("unhandled " + error));
    const save = lib.debounceAsync((text) => Promise.reject(text), 1);
    save("replaced");
    save("awaited");
    await save.flush().catch(log);
    save("cancelled");
    save.cancel();
    for (const text of ["replaced", "replaced", "ignored"]) save(text);
    while (save.isPending || save.isRunning) await lib.delay(1);
    save.dispose();
    save("disposed");`;
  expect(run("", body)).toEqual(["awaited", "unhandled ignored"]);
});

test.each(["timed out", "was aborted"])(
  "a withTimeout that %s leaves under 500 bytes on a promise that stays pending",
  (ending) => {
    const body = `
      globalThis.pending = new Promise(() => {});
      async function waitOnce() {
        const controller = new AbortController();
        const wait = lib.withTimeout(pending, 1, controller).catch(() => {});
        if (${ending === "was aborted"}) controller.abort();
        await wait;
      }
      async function heapAfter(count) {
        await Promise.all(Array.from({ length: count }, waitOnce));
        await lib.delay(1);
        gc();
        return process.memoryUsage().heapUsed;
      }
      const before = await heapAfter(5000);
      log(String(((await heapAfter(5000)) - before) / 5000));`;
    expect(Number(run("", body)[0])).toBeLessThan(500);
  },
);
