import { once } from "node:events";
import { request } from "node:http";
import { PassThrough, Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import readableStream3 from "readable-stream-3";
import { describe, expect, test } from "vitest";
import { calls, CHUNKS, DIGEST, sha1 } from "../../../testing/calls";
import { serve } from "../../../testing/http";

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await nextTurn();
}

const loop = (turnsForEachChunk) => async (stream) => {
  let seen = "";
  for await (const chunk of stream) {
    seen += chunk;
    await turns(turnsForEachChunk);
  }
  return seen;
};

/** Consumers that read with a `readable` listener. Each resolves to the text that it has read. */
const consumers = {
  text,
  toArray: async (stream) => (await Readable.prototype.toArray.call(stream)).join(""),
  "a fast loop": loop(0),
  "a slow loop": loop(5),
  async "a generator in a pipeline"(stream) {
    let seen = "";
    const slow = new Writable({ write: (chunk, _, done) => ((seen += chunk), setImmediate(done)) });
    const passOn = async function* (chunks) {
      yield* chunks;
    };
    await pipeline(stream, passOn, slow);
    return seen;
  },
};

async function feed(stream) {
  for (const [index, chunk] of CHUNKS.entries()) {
    stream.write(chunk);
    if (index % 10 === 0) await nextTurn();
  }
  stream.end();
}

async function* generateChunks() {
  yield* CHUNKS;
}

const passingThrough = (Class) => (use) => {
  const stream = new Class();
  const using = use(stream);
  void feed(stream);
  return using;
};

/** Each calls `use` with a new stream of the chunks. */
const sources = {
  "a PassThrough": passingThrough(PassThrough),
  "readable-stream 3": passingThrough(readableStream3.PassThrough),
  "a generator": (use) => use(Readable.from(generateChunks())),
  async "an HTTP request"(use) {
    let answer;
    const used = new Promise((resolve) => (answer = resolve));
    const { url } = await serve((incoming) => answer(use(incoming)));
    void feed(request(url, { method: "POST" }).on("error", () => {}));
    return used;
  },
};

describe.each(Object.entries(calls))("%s", (_, call) => {
  const cases = Object.keys(sources).flatMap((source) =>
    Object.keys(consumers).flatMap((name) => ["first", "second"].map((at) => [source, name, at])),
  );

  test.each(cases)("shares %s with %s, which starts %s", async (source, name, position) => {
    const consume = async (stream) => sha1(await consumers[name](stream));
    const order = position === "first" ? [consume, call] : [call, consume];
    const digests = await sources[source]((stream) =>
      Promise.all(order.map((each) => each(stream))),
    );
    expect(digests).toEqual([DIGEST, DIGEST]);
  });

  test.each(["before", "after"])(
    "takes over from an iterator that was left, when the rest comes %s the call",
    async (time) => {
      const stream = new PassThrough();
      stream.write("header");
      await stream[Symbol.asyncIterator]().next();
      if (time === "before") await feed(stream);
      const reading = call(stream);
      await turns(5);
      if (time === "after") await feed(stream);
      expect(await reading).toBe(DIGEST);
    },
  );

  test("sees the end of a stream whose only chunk an iterator has taken", async () => {
    const stream = new PassThrough();
    stream.write("header");
    await stream[Symbol.asyncIterator]().next();
    const reading = call(stream);
    stream.end();
    expect(await reading).toBe(sha1(""));
  });

  test("goes on after a consumer has read a chunk and removed its listener", async () => {
    const digest = await sources["a PassThrough"]((stream) => {
      void once(stream, "readable").then(() => stream.read());
      return call(stream);
    });
    expect(digest).toBe(DIGEST);
  });

  test("goes on after a loop has been left without destroying the stream", async () => {
    const digest = await sources["a PassThrough"]((stream) => {
      const chunks = stream.iterator({ destroyOnReturn: false });
      void chunks.next().then(() => chunks.return());
      return call(stream);
    });
    expect(digest).toBe(DIGEST);
  });
});
