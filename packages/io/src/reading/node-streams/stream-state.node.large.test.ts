// Every real producer, with every ending and every other consumer, beside `stream.pipeline`.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { hashFile } from "@isobase/hash";
import { describe, expect, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { producers } from "../../../testing/producers";
import { saveFile } from "../../index";

const sha1 = (bytes) => createHash("sha1").update(bytes).digest("hex");
const ignore = () => {};

/** A destination that is slower than its source. */
function collector() {
  const chunks = [];
  const write = (chunk, _encoding, done) => (chunks.push(chunk), setImmediate(done));
  return Object.assign(new Writable({ write }), { digest: () => sha1(Buffer.concat(chunks)) });
}

async function readWithPipeline(stream, { signal }) {
  const destination = collector();
  await pipeline(stream, destination, { signal });
  return destination.digest();
}

async function readWithSaveFile(stream, { signal, folder }) {
  const path = join(folder, "saved");
  writeFileSync(path, "old");
  await saveFile(path, stream, { signal }).catch((error) => {
    if (readFileSync(path, "utf8") === "old") throw error;
  });
  return sha1(readFileSync(path));
}

/**
 * Each starts just after the call under test, and returns a way to ask for the digest of what it
 * saw.
 */
const consumers = {
  "no other consumer": () => undefined,
  "a data listener"(stream) {
    const hash = createHash("sha1");
    stream.on("data", (chunk) => hash.update(chunk));
    return () => hash.digest("hex");
  },
  "a pipe"(stream) {
    const destination = collector().on("error", ignore);
    const finished = new Promise((resolve) => destination.on("finish", resolve));
    stream.pipe(destination);
    return () => finished.then(destination.digest);
  },
  "a second call"(stream) {
    const hashing = hashFile(stream).catch((error) => error);
    return () => hashing;
  },
};

const FAILURE = new Error("The producer failed");

/** form-data's `destroy` takes no error. */
function fail(stream) {
  if ("getBoundary" in stream) stream.emit("error", FAILURE);
  else stream.destroy(FAILURE);
}

const endings = {
  whole: { halfway: ({ finish }) => finish() },
  "an error": { halfway: ({ stream }) => fail(stream) },
  destroyed: { halfway: ({ stream }) => stream.destroy() },
  aborted: { halfway: (_producer, controller) => controller.abort(FAILURE) },
  "already read": {
    async before({ stream, finish }) {
      const reading = readWithPipeline(stream, {});
      finish();
      await reading;
    },
  },
  "already failed": {
    async before({ stream }) {
      const failed = new Promise((resolve) => stream.on("error", resolve));
      fail(stream);
      await failed;
    },
  },
};

async function outcomeOf(read, producerName, ending, startConsumer) {
  const folder = folderForTest();
  const controller = new AbortController();
  const producer = producers[producerName](folder);
  if (ending.before) await ending.before(producer);
  const reading = read(producer.stream, { folder, signal: controller.signal });
  const result = reading.catch((error) => error);
  const askConsumer = startConsumer(producer.stream);
  for (let turn = 0; turn < 3; turn++) await nextTurn();
  ending.halfway?.(producer, controller);
  return { result: await result, askConsumer };
}

/** streamx allows only one pipe, so no reader can share its streams with a second pipe. */
const ALLOWS_ONE_PIPE = ["streamx", "tar-stream 3"];

/**
 * A form keeps no public sign that it has ended or failed. Like `pipeline`, a later call waits for
 * ever.
 */
const FORGETS_ITS_ENDING = ["form-data"];

describe.each(Object.keys(producers))("%s", (producer) => {
  const cases = Object.keys(endings)
    .flatMap((ending) => Object.keys(consumers).map((consumer) => [ending, consumer]))
    .filter(([, consumer]) => consumer !== "a pipe" || !ALLOWS_ONE_PIPE.includes(producer))
    .filter(([ending]) => !endings[ending].before || !FORGETS_ITS_ENDING.includes(producer));

  test.each(cases)("%s, with %s", async (ending, consumer) => {
    const outcomeWith = (read, other) => outcomeOf(read, producer, endings[ending], other);
    const { result, askConsumer } = await outcomeWith(readWithSaveFile, consumers[consumer]);

    if (ending === "whole" || ending === "an error") {
      const other = consumer === "a second call" ? ignore : consumers[consumer];
      const reference = await outcomeWith(readWithPipeline, other);
      expect(result).toBe(reference.result);
      if (ending === "whole" && consumer !== "a second call") {
        expect(await askConsumer?.()).toBe(await reference.askConsumer?.());
      }
    } else {
      // Here `pipeline` is no reference: for some of these libraries it succeeds short, or never
      // settles.
      expect(result).toBeInstanceOf(Error);
      if (ending === "aborted") expect(result).toBe(FAILURE);
    }
    if (consumer === "a second call") {
      expect(await askConsumer()).toEqual(ending === "whole" ? result : expect.any(Error));
    }
  });
});

test.each(ALLOWS_ONE_PIPE)("%s that is already piped is refused, as by pipeline", async (name) => {
  for (const read of [readWithSaveFile, readWithPipeline]) {
    const { stream } = producers[name]();
    stream.pipe(collector());
    await expect(read(stream, { folder: folderForTest() })).rejects.toThrow("one destination");
  }
});

test("a stream that pushes null and then emits close itself, as GridFS does, is read whole", async () => {
  for (const read of [readWithSaveFile, readWithPipeline]) {
    const content = Buffer.alloc(200_000, "content");
    const stream = new Readable({ read: ignore });
    const reading = read(stream, { folder: folderForTest() });
    for (const chunk of [content.subarray(0, 100_000), content.subarray(100_000), null]) {
      stream.push(chunk);
    }
    stream.emit("close");
    expect(await reading).toBe(sha1(content));
  }
});
