// No result here depends on how fast a machine is, because the browser and the server must agree.

import {
  debounce,
  DuplicateFilter,
  type PacedFunction,
  RateLimiter,
  retry,
  throttle,
  withTimeout,
} from "@isobase/async";
import type { Panel } from "./panel";
import { isLong, LONG_WORD_LENGTH, onWords, SAMPLE_NOTE } from "./words";

const WAIT_MS = 10;
const MAX_ATTEMPTS = 5;

type Pace = (send: (word: string) => void, ms: number) => PacedFunction<[word: string]>;

function sendInOneBurst(pace: Pace, words: string[]): string[] {
  const sent: string[] = [];
  const send = pace((word) => sent.push(word), WAIT_MS);
  for (const word of words) send(word);
  send.flush();
  send.dispose();
  return sent;
}

function retryUntilLongWord(words: string[]): Promise<string> {
  function tryWord(attempt: number): string {
    const word = words.at(attempt - 1) ?? "";
    if (!isLong(word)) throw new Error(`Attempt ${attempt} found no long word`);
    return `Attempt ${attempt} found ${word}`;
  }
  const found = retry(tryWord, { maxAttempts: MAX_ATTEMPTS, minDelayMs: 1 });
  return found.catch(({ message }: Error) => message);
}

function waitForLongWord(words: string[]): Promise<string> {
  const found = new Promise<string>((resolve) => {
    const word = words.find(isLong);
    if (word) resolve(word);
  });
  return withTimeout(found, WAIT_MS).catch(({ name }: Error) => name);
}

function limitRate(words: string[]): string[] {
  let timeMs = 0;
  const limiter = new RateLimiter(2, 5000, { now: () => timeMs });
  return words.filter((_, index) => {
    timeMs = index * 1000;
    return limiter.tryAcquire();
  });
}

function dropDuplicates(words: string[]): string[] {
  let timeMs = 0;
  const filter = new DuplicateFilter(100_000, { now: () => timeMs });
  const passed = words.flatMap((word, index) => {
    timeMs = index * 1000;
    return filter.filter("reader", [word]);
  });
  filter.dispose();
  return passed;
}

export const asyncPanel: Panel = {
  id: "async",
  summary: `Of the input's words, sent in one burst, debounce passes the last, and throttle the first and the last. retry tries up to ${MAX_ATTEMPTS} words to find one of at least ${LONG_WORD_LENGTH} characters, and withTimeout waits ${WAIT_MS} ms for such a word. At one word a second on a simulated clock, a RateLimiter allows two words in any five seconds, and a DuplicateFilter drops a word that it has allowed in the last 100 seconds. ${SAMPLE_NOTE}`,
  probes: [
    onWords("debounce", (words) => sendInOneBurst(debounce, words)),
    onWords("throttle", (words) => sendInOneBurst(throttle, words)),
    onWords("retry", retryUntilLongWord),
    onWords("withTimeout", waitForLongWord),
    onWords("RateLimiter", limitRate),
    onWords("Duplicates", dropDuplicates),
  ],
};
