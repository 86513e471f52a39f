import { type Case, type Job, type Measurement, OURS, type Round } from "./case";

const ROUNDS = 7;

/**
 * The duration of one timing. It must be far above the clock's resolution, which is 1 ms on Hermes.
 */
const TIMING_MS = "HermesInternal" in globalThis ? 30 : 8;
const WARM_UP_MS = 40;

/** Results are stored here so that the engine cannot optimise away the work that produces them. */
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
    // Engines join a concatenated string only when it is first read. Read it, so that this cost is
    // timed.
    lastResult = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
  }
}

/**
 * Calls an implementation repeatedly for `durationMs`, and returns the nanoseconds per call. The
 * number of calls is not fixed in advance, because the JIT compiler may speed the code up. The
 * timing would then become so short that one pause could multiply the result.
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

/**
 * Prepares a case's implementations, and throws unless all of them return the same result as
 * isobase.
 */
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
    // Each round starts with a different implementation, and runs all of them forwards and then
    // backwards. That way no implementation always has to collect the garbage of the same
    // neighbour. The difference between an implementation's two timings shows how noisy the
    // measurement is.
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
