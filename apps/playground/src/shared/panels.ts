import { type Encoding, IsoBuffer } from "@isobase/buffer";
import { at } from "@isobase/core";
import { gitHashFile, hashFile } from "@isobase/hash";
import { type Format, pack, parse, stringify, unpack } from "@isobase/json";
import { Heap, RangeTracker } from "@isobase/structures";
import { asyncPanel } from "./async-panel";
import { eventsPanel } from "./events-panel";
import type { Panel, Probe } from "./panel";
import { onWords, SAMPLE_NOTE } from "./words";

const ENCODINGS: Encoding[] = ["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"];
const FORMATS: Format[] = ["json-buffer", "data-url", "smartjson"];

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

const core: Panel = {
  id: "core",
  summary: `Picks the first, the middle and the last word of the input with the function at(). ${SAMPLE_NOTE}`,
  probes: [onWords("at", (words) => at(words, [0, words.length / 2, -1]))],
};

export const panels: Panel[] = [buffer, json, hash, structures, eventsPanel, asyncPanel, core];
