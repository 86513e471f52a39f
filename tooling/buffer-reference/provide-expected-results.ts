import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { TestProject } from "vitest/node";

const here = fileURLToPath(new URL(".", import.meta.url));

declare module "vitest" {
  interface ProvidedContext {
    /**
     * The results from Node 24. Each subject maps to the outcomes of its cases. The keys `plain`
     * and `long` have the results for long-inputs.ts, and `members` has the list from members.ts.
     */
    expectedResults: Record<string, string[]>;
  }
}

function findNode24(): string {
  if (process.env.ISOBASE_NODE24) return process.env.ISOBASE_NODE24;
  const { optionalDependencies } = JSON.parse(readFileSync(join(here, "package.json"), "utf8")) as {
    optionalDependencies: object;
  };
  const binary = process.platform === "win32" ? "node.exe" : "node";
  const installed = Object.keys(optionalDependencies)
    .map((name) => join(here, "node_modules", name, "bin", binary))
    .find(existsSync);
  if (installed) return installed;
  throw new Error("Cannot find Node 24 for this platform. Set ISOBASE_NODE24 to its executable.");
}

/** Runs every case on Node 24's own Buffer, and provides the results to all test projects. */
export default function provideExpectedResults(project: TestProject): void {
  const { outputFiles } = buildSync({
    entryPoints: [join(here, "print-expected-results.ts")],
    bundle: true,
    platform: "node",
    write: false,
  });
  const printed = execFileSync(findNode24(), ["--no-deprecation", "-"], {
    input: outputFiles[0].text,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: 120_000,
  });
  project.provide("expectedResults", JSON.parse(printed) as Record<string, string[]>);
}
