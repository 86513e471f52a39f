import { type Case, type Job, type Measurement, OURS, type Round } from "./case";

const ROUNDS = 7;

/** How long each timing lasts: far above the steps of the clock, which on Hermes are 1 ms. */
const TIMING_MS = "HermesInternal" in globalThis ? 30 : 8;
const WARM_UP_MS = 40;

/** Keeps the engine from dropping work whose result is not used. */
export let lastResult: unknown;

interface Contender {
  name: string;
  run: () => unknown;
  isAsync: boolean;
  minCalls: number;
  rounds: Round[];
}

function isSame(a: unknown, b: unknown): boolean {
  [a, b] = [a, b].map((value) => (value instanceof ArrayBuffer ? new Uint8Array(value) : value));
  if (a instanceof Uint8Array && b instanceof Uint8Array) {
    return a.length === b.length && a.every((byte, at) => byte === b[at]);
  }
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [ours, theirs] = [Object.entries(a), Object.entries(b)];
  return (
    ours.length === theirs.length &&
    ours.every(([key, value], at) => key === theirs[at][0] && isSame(value, theirs[at][1]))
  );
}

function repeat(run: () => unknown, calls: number): void {
  for (let call = 0; call < calls; call++) {
    const result = run();
    // A string built from pieces is joined when it is first read, which is part of its cost.
    lastResult = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
  }
}

/**
 * Nanoseconds a call, over as many as fill `durationMs`. A count that was fixed beforehand would give a
 * contender that has since sped up a timing so short that one pause multiplies it.
 */
async function time({ run, isAsync, minCalls }: Contender, durationMs: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < durationMs) {
    const batch = calls === 0 ? minCalls : Math.ceil(calls / 4);
    if (!isAsync) repeat(run, batch);
    else for (let call = 0; call < batch; call++) lastResult = await run();
    calls += batch;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1e6) / calls;
}

/** The contenders, after a check that all give the same result. */
async function contendersOf(subject: Case): Promise<Contender[]> {
  const results = new Map<string, unknown>();
  const contenders: Contender[] = [];
  for (const [name, run] of Object.entries(await subject.prepare())) {
    if (!run) continue;
    const outcome = run();
    results.set(name, subject.interpret ? subject.interpret(await outcome, name) : await outcome);
    contenders.push({
      name,
      run,
      isAsync: outcome instanceof Promise,
      minCalls: subject.minCalls ?? 1,
      rounds: [],
    });
  }
  const dissenter = contenders.find(({ name }) => !isSame(results.get(OURS), results.get(name)));
  if (dissenter)
    throw new Error(`${subject.name}: ${dissenter.name} gives another result than ${OURS}`);
  return contenders;
}

async function measure(subject: Case): Promise<Measurement> {
  const contenders = await contendersOf(subject);
  for (const contender of contenders) await time(contender, WARM_UP_MS);

  for (let round = 0; round < (subject.rounds ?? ROUNDS); round++) {
    // Each round starts with another contender, and comes back in reverse, so that none always
    // inherits the same garbage. A contender's two timings are also its control.
    contenders.push(contenders.shift()!);
    for (const [pass, order] of [contenders, [...contenders].reverse()].entries()) {
      for (const contender of order) {
        contender.rounds[round] ??= [0, 0];
        contender.rounds[round][pass] = await time(contender, TIMING_MS);
      }
    }
  }
  const times = Object.fromEntries(contenders.map(({ name, rounds }) => [name, rounds]));
  return { name: subject.name, times, comparisons: subject.comparisons };
}

export type Report = (measurement: Measurement) => unknown;

export async function runCases(cases: Case[], { filter }: Job, report: Report): Promise<void> {
  for (const subject of cases) {
    if (new RegExp(filter, "i").test(subject.name)) await report(await measure(subject));
  }
}
