import { DuplicateFilter, RateLimiter } from "@isobase/async";
import { bufferToString, type Encoding, IsoBuffer } from "@isobase/buffer";
import { at, isTruthy } from "@isobase/core";
import { EventForwarder, TypedEventEmitter } from "@isobase/events";
import { gitHashFile, hashFile } from "@isobase/hash";
import { type Format, pack, parse, stringify, unpack } from "@isobase/json";
import { Heap, RangeTracker } from "@isobase/structures";
import type { Panel, Probe } from "./panel";

const ENCODINGS: Encoding[] = ["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"];
const FORMATS: Format[] = ["json-buffer", "data-url", "smartjson"];

const WORD_SAMPLE_BYTES = 1024 * 1024;
const SAMPLE_NOTE = "Only the first MiB of the input is used.";
/** White space and ASCII punctuation. */
const WORD_SEPARATOR = /[\s!-/:-@[-`{-~]/;

/** Creates a probe that works on the words of the input, and shows its result as JSON. */
function onWords(name: string, run: (words: string[]) => unknown): Probe {
  return {
    name,
    run(input) {
      const words = bufferToString(input.subarray(0, WORD_SAMPLE_BYTES)).split(WORD_SEPARATOR);
      return { text: stringify(run(words.filter(isTruthy))) };
    },
  };
}

const buffer: Panel = {
  id: "buffer",
  summary:
    "Converts the input's bytes to text in each encoding, and then converts that text back to bytes. An encoding that cannot hold these bytes loses data.",
  probes: ENCODINGS.map((encoding) => ({
    name: encoding,
    run(input) {
      const text = IsoBuffer.from(input.buffer, input.byteOffset, input.length).toString(encoding);
      return { text, readBack: IsoBuffer.from(text, encoding) };
    },
  })),
};

const json: Panel = {
  id: "json",
  summary:
    "Stores the input's bytes in three JSON formats and in an archive, and then reads them back.",
  probes: [
    ...FORMATS.map((format): Probe => ({
      name: format,
      run(input) {
        const text = stringify([input], { format });
        return { text, readBack: (parse(text, { format }) as Uint8Array[])[0] };
      },
    })),
    {
      name: "archive",
      async run(input) {
        const archive = pack(input);
        return { text: await archive.text(), readBack: (await unpack(archive)) as Uint8Array };
      },
    },
  ],
};

const hash: Panel = {
  id: "hash",
  summary:
    "Computes the input's SHA-1, SHA-256 and git id. The browser uses crypto.subtle, and Node uses node:crypto.",
  probes: [
    { name: "SHA-1", run: async (input) => ({ text: await hashFile(input) }) },
    { name: "SHA-256", run: async (input) => ({ text: await hashFile(input, "SHA-256") }) },
    { name: "git", run: async (input) => ({ text: await gitHashFile(input) }) },
  ],
};

const structures: Panel = {
  id: "structures",
  summary: `Splits the input into words. A Heap finds the ten longest words. A RangeTracker maps positions in the words without spaces to positions in the words with one space between them. ${SAMPLE_NOTE}`,
  probes: [
    onWords("Heap", (words) => {
      const heap = Heap.from(
        new Set(words),
        { compare: (a, b) => b.length - a.length },
        { stable: true },
      );
      return Array.from({ length: Math.min(heap.count(), 10) }, () => heap.get());
    }),
    onWords("RangeTracker", (words) => {
      const tracker = new RangeTracker();
      let start = 0;
      words.forEach(({ length }, spaces) => {
        tracker.add(start, start + length, start + spaces);
        start += length;
      });
      return tracker.serialize();
    }),
  ],
};

const events: Panel = {
  id: "events",
  summary: `Emits each word of the input as an event, and lists the words that reach a listener through an EventForwarder. ${SAMPLE_NOTE}`,
  probes: [
    onWords("Forwarder", (words) => {
      const source = new TypedEventEmitter<{ word: (text: string) => void }>();
      const heard: string[] = [];
      const forwarder = new EventForwarder(source).on("word", (text) => heard.push(text));
      for (const word of words) source.emit("word", word);
      forwarder.dispose();
      return heard;
    }),
  ],
};

const async: Panel = {
  id: "async",
  summary: `Sends the input's words at one word a second, on a simulated clock. A RateLimiter allows two words in any five seconds. A DuplicateFilter drops a word that it has allowed in the last 100 seconds. ${SAMPLE_NOTE}`,
  probes: [
    onWords("RateLimiter", (words) => {
      let timeMs = 0;
      const limiter = new RateLimiter(2, 5000, { now: () => timeMs });
      return words.filter((_, index) => {
        timeMs = index * 1000;
        return limiter.tryAcquire();
      });
    }),
    onWords("Duplicates", (words) => {
      let timeMs = 0;
      const filter = new DuplicateFilter(100_000, { now: () => timeMs });
      const passed = words.flatMap((word, index) => {
        timeMs = index * 1000;
        return filter.filter("reader", [word]);
      });
      filter.dispose();
      return passed;
    }),
  ],
};

const core: Panel = {
  id: "core",
  summary: `Picks the first, the middle and the last word of the input with the function at(). ${SAMPLE_NOTE}`,
  probes: [onWords("at", (words) => at(words, [0, words.length / 2, -1]))],
};

export const panels: Panel[] = [buffer, json, hash, structures, events, async, core];
