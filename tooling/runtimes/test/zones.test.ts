import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, inject, onTestFinished, test } from "vitest";
import { browserNames, launch } from "#testing/browsers";
import { resultOfBundle } from "#testing/page";
import { run } from "#testing/run";
import { createProject } from "../../checks/src/project";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

/** Bundles a fixture with Angular and the packed packages, and returns the output folder. */
async function bundle(name, entry, platform, outfile) {
  const root = createProject(inject("consumer"), `zones ${name}`, {
    "zones-app.js": fixture("zones-app.js"),
    [entry]: fixture(entry),
  });
  await build({
    entryPoints: [join(root, entry)],
    outfile: join(root, "out", outfile),
    bundle: true,
    platform,
    nodePaths: [fileURLToPath(new URL("../node_modules", import.meta.url))],
    // zone.js cannot follow a native `await`, so an Angular build compiles it to promises.
    supported: { "async-await": false },
    define: { ngDevMode: "false" },
    logLevel: "error",
  });
  return join(root, "out");
}

test("server rendering waits for the caller's timers, and not for cleanup timers", async () => {
  const out = await bundle("server", "zones-server.js", "node", "main.cjs");
  expect(JSON.parse(await run(out, process.execPath, ["main.cjs"]))).toEqual({
    caches: "initial",
    delay: "updated",
    Timer: "updated",
    scheduleMacrotask: "updated",
    RateLimiter: "updated",
    KeyedRateLimiter: "updated",
  });
});

test.each(browserNames)("in %s, tasks keep their zone, and update the view", async (name) => {
  const out = await bundle(name, "zones-page.js", "browser", "main.js");
  const browser = await launch(name);
  onTestFinished(() => browser.close());
  const callers = ["a", "b", "<root>"];
  expect(await resultOfBundle(browser, out)).toEqual({
    zones: {
      scheduleMacrotask: callers,
      scheduleMacrotaskSafe: callers,
      scheduleCancelableMacrotask: callers,
      scheduleMicrotask: callers,
      scheduleIdleTask: callers,
      yieldToEventLoop: callers,
    },
    errors: [["thrown"], ["thrown"]],
    text: "updated",
    isPending: { caches: false, scheduleMacrotask: false, scheduleMacrotaskSafe: true },
  });
});
