import { execFileSync } from "node:child_process";
import { expect, inject, test } from "vitest";

test.runIf(inject("platform") === "node")(
  "a million keys seen once go with no further call, and let Node exit",
  () => {
    const script = `
    const { KeyedRateLimiter, memoryStore } = await import("${new URL("../dist/portable/esm/index.js", import.meta.url)}");
    const megabytes = () => (gc(), process.memoryUsage().heapUsed / 1e6);
    let now = 0;
    const limiter = new KeyedRateLimiter(1, 100, { store: memoryStore({ now: () => now }) });
    const before = megabytes();
    for (let key = 0; key < 1e6; key++) await limiter.tryAcquire(String(key));
    const full = megabytes();
    now = 100;
    await new Promise((resolve) => setTimeout(resolve, 101));
    console.log(JSON.stringify([full - before, megabytes() - before, await limiter.peek("0")]));
    await new KeyedRateLimiter(1, 1e9).tryAcquire("still counted at exit");`;
    const printed = execFileSync(
      process.execPath,
      ["--expose-gc", "--input-type=module", "-e", script],
      { timeout: 55_000 },
    );
    const [full, idle] = JSON.parse(printed);
    expect(idle).toBeLessThan(full / 20);
  },
);

test.runIf(inject("platform") === "node")(
  "a key does not keep the body that it was cut from",
  () => {
    const script = `
    const { KeyedRateLimiter } = await import("${new URL("../dist/portable/esm/index.js", import.meta.url)}");
    const limiter = new KeyedRateLimiter(1, 1e9);
    for (let index = 0; index < 500; index++) {
      const body = "user=someone-called-" + index + "&rest=" + "x".repeat(1e5);
      await limiter.reserve(new URLSearchParams(body).get("user"));
    }
    console.log((gc(), process.memoryUsage().heapUsed), limiter.disposed);`;
    const printed = execFileSync(process.execPath, [
      "--expose-gc",
      "--input-type=module",
      "-e",
      script,
    ]);
    expect(parseInt(printed)).toBeLessThan(15e6);
  },
);
