import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { type BrowserName, launch } from "../../config/test/browsers";
import { serveScripts } from "../../config/test/site";
import type { Job } from "./case";
import type * as Measure from "./measure";

export const runtimeNames = ["node", "chromium", "firefox"] as const;
export type RuntimeName = (typeof runtimeNames)[number];

const here = fileURLToPath(new URL(".", import.meta.url));
export const dist: string = join(here, "../dist");

/** Without the repository's `paths`, imports of isobase reach the built packages. */
const againstBuiltPackages = { bundle: true, format: "esm", tsconfigRaw: "{}" } as const;

export function buildForNode(entry: string): string {
  const outfile = join(dist, "node", entry.replace(/\.ts$/, ".js"));
  const external = ["@isobase/*", "@exodus/*", "devalue", "tinybench"];
  const js =
    'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
  buildSync({
    ...againstBuiltPackages,
    entryPoints: [join(here, entry)],
    outfile,
    platform: "node",
    external,
    banner: { js },
  });
  return outfile;
}

async function runInBrowser(
  name: BrowserName,
  job: Omit<Job, "suite">,
  report: Measure.Report,
): Promise<string> {
  const contents = 'import { runSuite } from "./measure"; globalThis.runSuite = runSuite;';
  buildSync({
    ...againstBuiltPackages,
    stdin: { contents, resolveDir: here },
    outfile: join(dist, "browser/main.js"),
    define: { global: "globalThis" },
  });
  // An isolated page has a finer clock.
  const site = await serveScripts(join(dist, "browser"), {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  const browser = await launch(name);
  try {
    for (const suite of ["browser", "browser without natives"] as const) {
      const page = await browser.newPage();
      await page.exposeFunction("report", report);
      await page.goto(site.url);
      await page.evaluate(
        (pageJob) => {
          const scope = globalThis as unknown as typeof Measure & { report: Measure.Report };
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

/** Runs the cases, and gives the runtime's version. */
export async function runIn(
  name: RuntimeName,
  job: Omit<Job, "suite">,
  report: Measure.Report,
): Promise<string> {
  if (name !== "node") return runInBrowser(name, job, report);
  // This process has a loader that would give it the packages' sources in place of their builds.
  const child = fork(buildForNode("node-suite.ts"), { execArgv: [] });
  child.on("message", (progress: Parameters<Measure.Report>) => report(...progress));
  child.send({ ...job, suite: "node" });
  const [code] = (await once(child, "exit")) as [number];
  if (code !== 0) throw new Error(`The Node suite ended with code ${code}`);
  return process.versions.node;
}
