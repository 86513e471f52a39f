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
const OF_WORDS = "the words in the input's first MiB.";

function onWords(name: string, run: (words: string[]) => unknown): Probe {
  return {
    name,
    run(input) {
      const words = bufferToString(input.subarray(0, WORD_SAMPLE_BYTES)).split(/[\s!-/:-@[-`{-~]/);
      return { text: stringify(run(words.filter(isTruthy))) };
    },
  };
}

const buffer: Panel = {
  id: "buffer",
  summary: "The input as text in each encoding, and that text turned back into bytes.",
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
  summary: "The input inside a JSON document and inside an archive, and read out again.",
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
  summary: "The input's digests, from crypto.subtle here and node:crypto there.",
  probes: [
    { name: "SHA-1", run: async (input) => ({ text: await hashFile(input) }) },
    { name: "SHA-256", run: async (input) => ({ text: await hashFile(input, "SHA-256") }) },
    { name: "git", run: async (input) => ({ text: await gitHashFile(input) }) },
  ],
};

const structures: Panel = {
  id: "structures",
  summary: `The longest of, and a map of positions in, ${OF_WORDS}`,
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
  summary: `What a forwarder's listener hears of ${OF_WORDS}`,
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
  summary: `What two limits let through, at one a tick, of ${OF_WORDS}`,
  probes: [
    onWords("RateLimiter", (words) => {
      let tick = 0;
      const limiter = new RateLimiter(2, 5, { now: () => tick });
      return words.filter((_, index) => ((tick = index), limiter.tryAcquire()));
    }),
    onWords("Duplicates", (words) => {
      let tick = 0;
      const filter = new DuplicateFilter(100, { now: () => tick });
      const passed = words.flatMap(
        (word, index) => ((tick = index), filter.filter("reader", [word])),
      );
      filter.dispose();
      return passed;
    }),
  ],
};

const core: Panel = {
  id: "core",
  summary: `The first, middle and last of ${OF_WORDS}`,
  probes: [onWords("at", (words) => at(words, [0, words.length / 2, -1]))],
};

export const panels: Panel[] = [buffer, json, hash, structures, events, async, core];
