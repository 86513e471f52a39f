import { bufferToString } from "@isobase/buffer";
import { isTruthy } from "@isobase/core";
import { stringify } from "@isobase/json";
import type { Probe } from "./panel";

const WORD_SAMPLE_BYTES = 1024 * 1024;
export const SAMPLE_NOTE = "Only the first MiB of the input is used.";

/** White space and ASCII punctuation. */
const WORD_SEPARATOR = /[\s!-/:-@[-`{-~]/;

export const LONG_WORD_LENGTH = 5;

export const isLong = (word: string): boolean => word.length >= LONG_WORD_LENGTH;

/** Creates a probe that works on the words of the input, and shows its result as JSON. */
export function onWords(name: string, run: (words: string[]) => unknown): Probe {
  return {
    name,
    async run(input) {
      const words = bufferToString(input.subarray(0, WORD_SAMPLE_BYTES)).split(WORD_SEPARATOR);
      return { text: stringify(await run(words.filter(isTruthy))) };
    },
  };
}
