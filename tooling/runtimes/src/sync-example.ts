// Builds and starts the client and the server of docs/sync.md, as they are written there.

import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright";
import { expect, onTestFinished } from "vitest";
import { compile } from "../../checks/src/typescript";
import { launchOptionsFor } from "../../testing/browsers";
import { recipe } from "../../testing/recipes";
import { serveScripts } from "../../testing/site";
import { binary } from "./binaries";
import { toolPath } from "./tool-path";

export const FILES = ["protocol", "server", "connection", "note", "attach", "client"].map(
  (name) => `${name}.ts`,
);

/** Chromium resolves this name to loopback, but does not treat its pages as a secure context. */
export const OFFICE_HOST = "office.test";

/** A page or a process that runs a script in `fixtures/sync`. */
export interface Remote {
  call(name: string, argument?: unknown): Promise<unknown>;
  /** Checks that nothing was reported as uncaught, and that a process exits by itself. */
  end(): Promise<void>;
}

export interface RemoteProcess extends Remote {
  child: ChildProcess;
  exited: Promise<unknown[]>;
}

export async function buildExample(folder: string): Promise<void> {
  mkdirSync(join(folder, "node_modules/@types"), { recursive: true });
  for (const name of ["ws", "@types/ws"]) {
    symlinkSync(dirname(toolPath(`${name}/package.json`)), join(folder, "node_modules", name));
  }
  for (const file of FILES) writeFileSync(join(folder, file), recipe(`sync/${file}`));
  expect(await compile("typescript", folder, FILES, { module: "node16", noEmit: false })).toBe("");
  cpSync(new URL("../fixtures/sync", import.meta.url), folder, { recursive: true });

  // This is what the page says to do on Node 20.
  const connection = readFileSync(join(folder, "connection.js"), "utf8");
  mkdirSync(join(folder, "with-ws"));
  for (const file of [...FILES, "user.js", "run.js"].map((name) => name.replace(/ts$/, "js")))
    cpSync(join(folder, file), join(folder, "with-ws", file));
  writeFileSync(
    join(folder, "with-ws/connection.js"),
    `import { WebSocket } from "ws";\n${connection}`,
  );

  const stdin = { contents: 'globalThis.user = require("./user.js").calls;', resolveDir: folder };
  buildSync({ stdin, bundle: true, tsconfigRaw: "{}", outfile: join(folder, "main.js") });
}

export function startProcess(
  folder: string,
  runtime: Parameters<typeof binary>[0],
  script: string,
): RemoteProcess {
  const options = { cwd: folder, execPath: binary(runtime), execArgv: [], silent: true };
  const child = fork("run.js", [script], options);
  onTestFinished(() => void child.kill());
  let printed = "";
  child.stderr!.on("data", (text) => (printed += text));
  const exited = once(child, "exit");
  const died = exited.then(() => Promise.reject(new Error(`${script} has exited: ${printed}`)));
  died.catch(() => {});
  return {
    child,
    exited,
    async call(name, argument) {
      child.send([name, argument]);
      const [[result]] = (await Promise.race([once(child, "message"), died])) as [[unknown]];
      return result;
    },
    async end() {
      child.disconnect();
      expect([await exited, printed]).toEqual([[0, null], ""]);
    },
  };
}

/** Opens the client in Chromium, on a page whose origin has the given scheme and host. */
export async function openPage(folder: string, origin = "http://127.0.0.1"): Promise<Remote> {
  const args = [`--host-resolver-rules=MAP ${OFFICE_HOST} 127.0.0.1`];
  const browser = await chromium.launch({ ...launchOptionsFor("chromium"), args });
  const site = await serveScripts(folder);
  onTestFinished(() => browser.close().finally(() => site.close()));
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  // The site has no certificate, so Playwright passes its files to an https page.
  await page.route(/^https:/, async (route) => {
    const url = new URL(new URL(route.request().url()).pathname, site.url).href;
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await page.goto(`${origin}:${new URL(site.url).port}/`);
  return {
    call: (name, argument) => page.evaluate(`user.${name}(${JSON.stringify(argument) ?? ""})`),
    end: () => Promise.resolve(expect(errors).toEqual([])),
  };
}
