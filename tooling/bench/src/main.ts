import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { format } from "prettier";
import { repositoryRoot } from "../../config/build/workspace";
import { OURS, type Trace } from "./case";
import { chart } from "./chart";
import { growthTable } from "./growth";
import { isMiss, quantile, type Ratio, ratiosOf, withSpread } from "./ratios";
import { runIn, runtimeNames } from "./runtimes";
import { missTable, summaryTable } from "./tables";

const USAGE =
  "Usage: npm run bench -- [filter] [--runtime node|chromium|firefox] [--data folder] [--write]";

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

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in docs/performance.md. */
async function writeSections(sections: Record<string, string>): Promise<void> {
  const path = join(repositoryRoot, "docs/performance.md");
  const text = readFileSync(path, "utf8").replace(
    /<!-- (\w+) -->.*?<!-- \/\1 -->/gs,
    (_, name: string) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- /${name} -->`,
  );
  writeFileSync(path, await format(text, { parser: "markdown", printWidth: 100 }));
}

const traces = values.data ? readTraces(resolve(values.data)) : [];
const ratios: Ratio[] = [];
const versions: string[] = [];
for (const runtime of runtimes) {
  const version = await runIn(runtime, { filter, traces }, (measurement, progress) => {
    const found = ratiosOf(runtime, measurement);
    ratios.push(...found);
    const microseconds = (quantile(measurement.times[OURS], 0.5) / 1000).toPrecision(3);
    const verdicts = found.map(
      (ratio) => `${ratio.peer} ${withSpread(ratio)}${isMiss(ratio) ? " MISS" : ""}`,
    );
    console.log(
      `${runtime} ${progress} ${measurement.name}: ${Number(microseconds)} µs; ${verdicts.join("; ")}`,
    );
  });
  versions.push(`${runtime} ${version}`);
}

const growth = runtimes.includes("node") ? growthTable(new RegExp(filter, "i")) : undefined;
if (ratios.length === 0 && !growth) throw new Error(`No case matches "${filter}". ${USAGE}`);
const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB; ${versions.join(", ")}.`;
console.log(
  ["", ratios.length > 0 && summaryTable(ratios), growth, machine]
    .filter((part) => typeof part === "string")
    .join("\n\n"),
);

if (values.write) {
  await writeSections({
    machine,
    summary: summaryTable(ratios),
    misses: missTable(ratios),
    growth: growth!,
  });
  writeFileSync(join(repositoryRoot, "docs/performance.svg"), chart(ratios));
}
