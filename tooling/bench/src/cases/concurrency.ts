import { mapConcurrent, Semaphore } from "@isobase/async";
import pLimit from "p-limit";
import pMap from "p-map";
import { type Case, OURS, ownCopy } from "../case";

const JOBS = 20_000;
const AT_ONCE = 8;

type Run = (work: () => Promise<number>) => Promise<number>;

const runAll = (run: Run, items: number[]): Promise<number[]> =>
  Promise.all(items.map((item) => run(async () => item * 2)));

const itemsToDouble = (): number[] => Array.from({ length: JOBS }, (_, index) => index);

export const concurrencyCases: Case[] = [
  {
    name: `Semaphore, ${JOBS} jobs`,
    comparisons: [{ target: "semaphore", peers: ["p-limit"] }],
    prepare() {
      const semaphore = new Semaphore(AT_ONCE);
      const run: Run = (work) => semaphore.run(work);
      return {
        [OURS]: ownCopy(runAll).bind(null, run, itemsToDouble()),
        "p-limit": ownCopy(runAll).bind(null, pLimit(AT_ONCE), itemsToDouble()),
      };
    },
  },
  {
    name: `mapConcurrent, ${JOBS} jobs`,
    comparisons: [{ target: "mapConcurrent", peers: ["p-map"] }],
    prepare() {
      const items = itemsToDouble();
      const options = { concurrency: AT_ONCE };
      return {
        [OURS]: () => mapConcurrent(items, async (item) => item * 2, options),
        "p-map": () => pMap(items, async (item) => item * 2, options),
      };
    },
  },
];
