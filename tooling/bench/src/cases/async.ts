import { PromiseCache, type PromiseCacheOptions, scheduleMacrotask } from "@isobase/async";
import { hashFile } from "@isobase/hash";
import * as fluid from "fluid-common-utils-original";
import { LRUCache } from "lru-cache";
import { type Case, OURS, ownCopy } from "../case";
import { randomBytes, randomIntegers, SIZES } from "../inputs";

const CHAIN_LENGTH = 50;

function chainOn(schedule: (task: () => void) => unknown): () => Promise<number> {
  return () =>
    new Promise((resolve) => {
      let links = 0;
      const extend = (): void => void (links++ < CHAIN_LENGTH ? schedule(extend) : resolve(links));
      extend();
    });
}

export const macrotaskCase: Case = {
  name: "macrotask chain",
  comparisons: [
    { target: "macrotasks", peers: ["MessageChannel"] },
    { target: "macrotasksTimeout", peers: ["setTimeout"] },
  ],
  prepare() {
    const { port1, port2 } = new MessageChannel();
    let next: () => void;
    port1.onmessage = () => next();
    const post = (task: () => void): void => {
      next = task;
      port2.postMessage(0);
    };
    return {
      [OURS]: chainOn(scheduleMacrotask),
      MessageChannel: chainOn(post),
      setTimeout: chainOn((task) => setTimeout(task)),
    };
  },
};

export const hashCase: Case = {
  name: "hash SHA-1 1 MB",
  comparisons: [{ target: "sha1", peers: ["fluid"] }],
  prepare() {
    const bytes = fluid.IsoBuffer.from(randomBytes(SIZES["1 MB"]));
    return { [OURS]: () => hashFile(bytes), fluid: () => fluid.hashFile(bytes) };
  },
};

const CACHE_SIZE = 10_000;
const durationMs = 600_000;

const countHits = (cache: { get(key: string): unknown }, keys: string[]): number => {
  let hits = 0;
  for (const key of keys) if (cache.get(key)) hits++;
  return hits;
};

export function cacheCases(): Case[] {
  const settings: [string, PromiseCacheOptions, object][] = [
    ["no expiry", {}, {}],
    ["absolute expiry", { expiry: { policy: "absolute", durationMs } }, { ttl: durationMs }],
    [
      "sliding expiry",
      { expiry: { policy: "sliding", durationMs } },
      { ttl: durationMs, updateAgeOnGet: true },
    ],
  ];
  return settings.map(([label, ourOptions, theirOptions]) => ({
    name: `cache hit, ${label}`,
    comparisons: [{ target: "cache", peers: ["lru-cache"] }],
    prepare() {
      const keys = Array.from({ length: CACHE_SIZE }, (_, index) => `key-${index}`);
      const ours = new PromiseCache<string, number>({ maxSize: CACHE_SIZE, ...ourOptions });
      const theirs = new LRUCache<string, Promise<number>>({ max: CACHE_SIZE, ...theirOptions });
      for (const key of keys) {
        ours.addValue(key, 1);
        void theirs.set(key, Promise.resolve(1));
      }
      const asked = randomIntegers(CACHE_SIZE).map((n) => keys[n % CACHE_SIZE]);
      return {
        [OURS]: ownCopy(countHits).bind(null, ours, asked),
        "lru-cache": ownCopy(countHits).bind(null, theirs, asked),
      };
    },
  }));
}
