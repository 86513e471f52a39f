import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeTarballs } from "../../release/tarballs";
import { bundleWithMetro, runOnHermes } from "../../runtimes/src/react-native";
import { type BrowserName, launch } from "../../testing/browsers";
import { run } from "../../testing/run";
import { serveScripts } from "../../testing/site";
import { buildForBrowsers, buildForNode, sourceForHermes } from "./bundles";
import type { Job, Measurement } from "./case";
import type { Report } from "./measure";
import type * as BrowserSuite from "./suites/browser";

export const runtimeNames = ["node", "chromium", "firefox", "hermes"] as const;
export type RuntimeName = (typeof runtimeNames)[number];

type Request = Omit<Job, "suite">;

const HERMES_PEERS = ["buffer@6.0.3", "eventemitter3@5", "json-buffer@3.0.1"];
const HERMES_TIMEOUT_MS = 600_000;

async function runInNode(job: Request, report: Report): Promise<string> {
  // Do not inherit this process's TypeScript loader, which would load the packages' sources, not
  // their builds.
  const child = fork(buildForNode("suites/node.ts"), { execArgv: [] });
  child.on("message", report);
  child.send({ ...job, suite: "node" });
  const [code] = (await once(child, "exit")) as [number];
  if (code !== 0) throw new Error(`The Node suite ended with code ${code}`);
  return process.versions.node;
}

async function runInBrowser(name: BrowserName, job: Request, report: Report): Promise<string> {
  // Browsers give `performance.now()` a higher resolution on a cross-origin isolated page.
  const site = await serveScripts(buildForBrowsers(), {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  const browser = await launch(name);
  try {
    for (const suite of ["browser", "older browser", "browser without natives"] as const) {
      const page = await browser.newPage();
      page.on("pageerror", console.error);
      await page.exposeFunction("report", report);
      await page.goto(`${site.url}#${suite}`);
      await page.evaluate(
        (pageJob) => {
          const scope = globalThis as unknown as typeof BrowserSuite & { report: Report };
          return scope.runSuite(pageJob, scope.report);
        },
        { ...job, suite },
      );
      await page.close();
    }
    return browser.version();
  } finally {
    await browser.close();
    site.close();
  }
}

async function runInHermes({ filter }: Request, report: Report): Promise<string> {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "isobase-hermes-")));
  try {
    writeTarballs(project);
    const tarballs = readdirSync(project).filter((name) =>
      /-(core|async|buffer|events|io|json)-\d/.test(name),
    );
    await run(project, "npm", [
      "install",
      "--prefix=.",
      "--prefer-offline",
      ...tarballs.map((name) => `./${name}`),
      ...HERMES_PEERS,
    ]);
    const root = join(project, "app");
    mkdirSync(root);
    writeFileSync(join(root, "main.js"), sourceForHermes({ suite: "hermes", filter, traces: [] }));
    const printed = await runOnHermes(await bundleWithMetro(project, root), HERMES_TIMEOUT_MS);
    for (const line of printed.split("\n").filter(Boolean)) {
      if (!line.startsWith("{")) throw new Error(`The Hermes suite failed: ${printed}`);
      report(JSON.parse(line) as Measurement);
    }
    return "0.12";
  } finally {
    rmSync(project, { recursive: true });
  }
}

/** Runs the cases on one runtime, and returns that runtime's version. */
export function runIn(name: RuntimeName, job: Request, report: Report): Promise<string> {
  if (name === "node") return runInNode(job, report);
  return name === "hermes" ? runInHermes(job, report) : runInBrowser(name, job, report);
}
