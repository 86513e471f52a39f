import { mkdirSync, writeFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { expect, inject, test } from "vitest";
import { startApp } from "#testing/app";
import { launch } from "#testing/browsers";
import { recipe } from "#testing/recipes";
import { librariesFromRootPackage } from "../../checks/src/project";
import { emptyProject, packageManagers, tarballOf } from "../src/package-managers";

const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };

const LAYOUT = "export default ({ children }) => <html><body>{children}</body></html>;";

/** More than is gathered for `crypto.subtle`. */
const LARGE_BYTES = 2 ** 25 + 1;

/** Runs in the edge runtime, and has every package, since any of them could cause a warning there. */
const MIDDLEWARE = `
  import * as libraries from "./libraries.js";
  export const config = { matcher: "/everything" };
  export async function middleware() {
    await libraries.async.yieldToEventLoop();
    const hash = await libraries.hash.hashFile(new Blob([new Uint8Array(${LARGE_BYTES})]));
    return Response.json({ hash, names: Object.values(libraries).map(Object.keys) });
  }`;

test(
  "the manual's Next app builds without a warning about us, and works",
  { timeout: 900_000 },
  async ({ onTestFinished }) => {
    const isobase = tarballOf(inject("consumer"), "isobase");
    const project = emptyProject({
      // As create-next-app leaves it.
      type: undefined,
      dependencies: { isobase, next: "16.5.2", react: "^19.2.0", "react-dom": "^19.2.0" },
    });
    await packageManagers.npm.install(project);
    const files = {
      "libraries.js": librariesFromRootPackage(),
      "middleware.js": MIDDLEWARE,
      "app/layout.js": LAYOUT,
      "app/page.js": recipe("app/page.js"),
      "app/avatar/route.js": recipe("app/avatar/route.js"),
    };
    for (const [path, source] of Object.entries(files)) {
      mkdirSync(dirname(join(project, path)), { recursive: true });
      writeFileSync(join(project, path), source.replaceAll("@isobase/", "isobase/"));
    }
    const browser = await launch("chromium");
    onTestFinished(() => browser.close());

    const next = join(project, "node_modules/next/dist/bin/next");
    for (const bundler of ["--webpack", "--turbopack"]) {
      const options = { cwd: project, env, encoding: "utf8" };
      const build = spawnSync(process.execPath, [next, "build", bundler], options);
      const printed = build.stdout + build.stderr;
      expect(build.status, printed).toBe(0);
      expect(printed).not.toMatch(/node_modules\/isobase|Compiled with warnings|not supported/);

      const app = await startApp(next, env, ["start", project, "--hostname", "127.0.0.1"]);
      try {
        const page = await browser.newPage();
        await page.goto(app.url);
        await expect.poll(() => page.textContent("p")).toBe("89504e47");
        expect(await (await fetch(new URL("/everything", app.url))).json()).toMatchObject({
          hash: createHash("sha1").update(new Uint8Array(LARGE_BYTES)).digest("hex"),
        });
      } finally {
        await app.stop("SIGKILL");
      }
    }
  },
);
