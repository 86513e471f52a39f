import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { format } from "prettier";
import { repositoryRoot } from "../../build/workspace";
import { startRedis } from "../../testing/redis";
import { type Measurement, OURS, type Trace } from "./case";
import { chart } from "./chart";
import { archiveSummary, growthSummary } from "./growth";
import { limiterTable } from "./limiter-table";
import { isOverTarget, type Ratio, ratiosOf, typicalTime, withSpread } from "./ratios";
import { runIn, type RuntimeName, runtimeNames } from "./runtimes";
import { sizeTable } from "./sizes";
import { summaryTable } from "./tables";
import { allRows, pageRows } from "./targets";

const USAGE =
  "Usage: npm run bench -- [filter] [--runtime node|chromium|firefox|hermes] [--data folder] [--write]";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runtime: { type: "string", multiple: true },
    data: { type: "string" },
    write: { type: "boolean" },
  },
});
const [filter = ""] = positionals;
const runtimes = runtimeNames.filter((name) => values.runtime?.includes(name) ?? true);
if (runtimes.length < (values.runtime?.length ?? 0)) throw new Error(USAGE);
if (values.write && (filter || values.runtime))
  throw new Error("Cannot --write the results of a partial run");

function readTraces(folder: string): Trace[] {
  const files = readdirSync(folder).filter((file) => file.endsWith(".json.gz"));
  if (files.length === 0) throw new Error(`Cannot read traces: ${folder} has no .json.gz file`);
  return files.map((file) => ({
    name: file.slice(0, -".json.gz".length),
    json: gunzipSync(readFileSync(join(folder, file))).toString(),
  }));
}

/** Replaces the text between each `<!-- name -->` and `<!-- /name -->` in docs/performance.md. */
async function writeSections(sections: Record<string, string>): Promise<void> {
  const path = join(repositoryRoot, "docs/performance.md");
  const text = readFileSync(path, "utf8").replace(
    /<!-- (\w+) -->.*?<!-- \/\1 -->/gs,
    (_, name: string) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- /${name} -->`,
  );
  writeFileSync(path, await format(text, { parser: "markdown", printWidth: 100 }));
}

function print(runtime: RuntimeName, measurement: Measurement, found: Ratio[]): void {
  const microseconds = Number((typicalTime(measurement.times[OURS]) / 1000).toPrecision(3));
  const comparisons = found.map(
    (ratio) =>
      `${ratio.peer} ${withSpread(ratio)}${isOverTarget(ratio.target, ratio.median) ? " over" : ""}`,
  );
  console.log(`${runtime} ${measurement.name}: ${microseconds} µs; ${comparisons.join("; ")}`);
}

const traces = values.data ? readTraces(resolve(values.data)) : [];
const pattern = new RegExp(filter, "i");
const isWanted = (name: string): boolean => runtimes.includes("node") && pattern.test(name);
const ratios: Ratio[] = [];
const versions: string[] = [];
const sections: Record<string, string | undefined> = {};

const redis = await startRedis();
process.env.REDIS_URL = `redis://127.0.0.1:${redis.port}`;
try {
  for (const runtime of runtimes) {
    const version = await runIn(runtime, { filter, traces }, (measurement) => {
      const found = ratiosOf(runtime, measurement);
      ratios.push(...found);
      print(runtime, measurement, found);
    });
    versions.push(`${runtime} ${version}`);
  }
  if (isWanted("rate limit costs")) sections.limiters = limiterTable();
} finally {
  await redis.stop();
}

if (runtimes.includes("node")) sections.growth = growthSummary(pattern);
if (isWanted("archive")) sections.archive = archiveSummary();
if (isWanted("bundle sizes")) sections.sizes = sizeTable();

const results = [
  ratios.length > 0 && summaryTable(ratios, allRows),
  ...Object.values(sections),
].filter(Boolean);
if (results.length === 0) throw new Error(`No case matches "${filter}". ${USAGE}`);
const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB; ${versions.join(", ")}.`;
console.log(["", ...results, machine].join("\n\n"));

if (values.write) {
  await writeSections({ ...sections, machine, summary: summaryTable(ratios, pageRows) });
  writeFileSync(join(repositoryRoot, "docs/performance.svg"), chart(ratios));
}
