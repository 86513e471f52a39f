import { Bench } from "tinybench";
import { removeNatives } from "../../config/test/natives";
import { type Case, type Job, type Measurement, OURS } from "./case";
import { hashCase, macrotaskCase } from "./cases/async";
import { browserCodecCases, nodeCodecCases } from "./cases/codecs";
import { eventCases } from "./cases/events";
import { jsonCases } from "./cases/json";
import { methodCases } from "./cases/methods";
import { structureCases } from "./cases/structures";

const ROUNDS = 7;
const ROUND_MS = 12;
const WARM_UP_MS = 25;

/** Calls are timed in batches of about this long, far above the steps of a browser's clock. */
const BATCH_MS = 3;

/** Keeps the engine from dropping work whose result is not used. */
export let lastResult: unknown;

function casesFor(job: Job): Case[] {
  if (job.suite === "browser without natives") return browserCodecCases(job);
  const everywhere = [...jsonCases(job), ...eventCases(job), ...structureCases()];
  return job.suite === "node"
    ? [...nodeCodecCases(job), ...everywhere, hashCase]
    : [...browserCodecCases(job), ...methodCases(), ...everywhere, macrotaskCase];
}

function isSame(a: unknown, b: unknown): boolean {
  [a, b] = [a, b].map((value) => (value instanceof ArrayBuffer ? new Uint8Array(value) : value));
  if (a instanceof Uint8Array && b instanceof Uint8Array)
    return a.length === b.length && a.every((byte, at) => byte === b[at]);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [ours, theirs] = [Object.entries(a), Object.entries(b)];
  return (
    ours.length === theirs.length &&
    ours.every(([key, value], at) => key === theirs[at][0] && isSame(value, theirs[at][1]))
  );
}

function batchOf(run: () => unknown, calls: number, isAsync: boolean): () => unknown {
  if (isAsync) {
    return async () => {
      for (let call = 0; call < calls; call++) lastResult = await run();
    };
  }
  return () => {
    for (let call = 0; call < calls; call++) {
      const result = run();
      // A string built from pieces is joined when it is first read, which is part of its cost.
      lastResult = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
    }
  };
}

/** Warms a contender up, and finds how many calls fill a batch. */
async function calibrate(run: () => unknown, isAsync: boolean): Promise<number> {
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    const start = performance.now();
    await batchOf(run, calls, isAsync)();
    if (performance.now() - start < BATCH_MS / 2) calls *= 2;
  }
  return calls;
}

async function measure(subject: Case): Promise<Measurement> {
  const contenders = [];
  for (const [name, run] of Object.entries(subject.prepare())) {
    if (!run) continue;
    const outcome = run();
    const isAsync = outcome instanceof Promise;
    const result = subject.interpret ? subject.interpret(await outcome, name) : await outcome;
    contenders.push({ name, run, isAsync, result, calls: await calibrate(run, isAsync) });
  }
  const { result: expected } = contenders.find(({ name }) => name === OURS)!;
  const dissenter = contenders.find(({ result }) => !isSame(expected, result));
  if (dissenter)
    throw new Error(`${subject.name}: ${dissenter.name} gives another result than ${OURS}`);

  const times = Object.fromEntries(contenders.map(({ name }) => [name, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++) {
    // Each round starts with another contender, so that none always inherits the same garbage.
    contenders.push(contenders.shift()!);
    const bench = new Bench({ time: ROUND_MS, iterations: 1, warmup: false, throws: true });
    for (const { name, run, calls, isAsync } of contenders)
      bench.add(name, batchOf(run, calls, isAsync), { async: isAsync });
    for (const [index, { result }] of (await bench.run()).entries()) {
      const { name, calls } = contenders[index];
      if (result.state === "completed") times[name].push((result.latency.mean * 1e6) / calls);
    }
  }
  return { name: subject.name, times, comparisons: subject.comparisons };
}

export type Report = (measurement: Measurement, progress: string) => unknown;

export async function runSuite(job: Job, report: Report): Promise<void> {
  if (job.suite === "browser without natives") removeNatives();
  const cases = casesFor(job).filter(({ name }) => new RegExp(job.filter, "i").test(name));
  for (const [index, subject] of cases.entries())
    await report(await measure(subject), `${index + 1}/${cases.length}`);
}
