import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import * as http2 from "node:http2";
import { join } from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import { createGzip } from "node:zlib";
import got from "got";
import { Minipass } from "minipass";
import readableStream2 from "readable-stream-2";
import readableStream3 from "readable-stream-3";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { listenOnLoopback } from "#testing/ports";
import { calls, CHUNKS, DIGEST } from "../../../testing/calls";
import { serve } from "../../../testing/http";
import { saveFile } from "../../index";

const ignore = () => {};
const serveChunks = () => serve((_, response) => Readable.from(CHUNKS).pipe(response));

const closedDestinations = {
  async "the response to a client that has left"() {
    const { server, url } = await serve();
    const client = get(url).on("error", ignore);
    const [, response] = await once(server, "request");
    client.destroy();
    await once(response, "close");
    return response;
  },
  async "the same over HTTP/2"() {
    const server = http2.createServer();
    const port = await listenOnLoopback(server);
    onTestFinished(() => void server.close());
    const session = http2.connect(`http://127.0.0.1:${port}`);
    session.request().on("error", ignore);
    const [, response] = await once(server, "request");
    session.destroy();
    await once(response, "close");
    return response;
  },
  async "a destroyed Writable"() {
    const writable = new Writable();
    await once(writable.destroy(), "close");
    return writable;
  },
};

const streamClasses = Object.entries({
  Node: PassThrough,
  "readable-stream 2": readableStream2.PassThrough,
  "readable-stream 3": readableStream3.PassThrough,
});

describe.each(Object.entries(calls))("%s", (_, call) => {
  const cases = Object.keys(closedDestinations).flatMap((name) =>
    ["before", "after"].map((time) => [name, time]),
  );

  test.each(cases)("reads a download that is piped to %s %s the call", async (name, time) => {
    const closed = await closedDestinations[name]();
    const { url } = await serveChunks();
    const digest = await new Promise((resolve) => {
      get(url, (upstream) => {
        if (time === "before") upstream.pipe(closed);
        resolve(call(upstream));
        if (time === "after") upstream.pipe(closed);
      });
    });
    expect(digest).toBe(DIGEST);
  });

  test.each(streamClasses)(
    "gets what %s still holds when end is emitted by hand",
    async (_, Class) => {
      const stream = new Class();
      const reading = call(stream);
      for (const chunk of CHUNKS) stream.write(chunk);
      stream.emit("end");
      expect(await reading).toBe(DIGEST);
    },
  );

  test.each([...streamClasses, ["minipass", Minipass]])(
    "goes on when a program removes all data listeners of %s, and unpipes it",
    async (_, Class) => {
      const stream = new Class();
      const reading = call(stream);
      for (const [index, chunk] of CHUNKS.entries()) {
        if (index % 10 === 0) stream.on("data", ignore).removeAllListeners("data");
        if (index % 15 === 5) stream.removeAllListeners("data");
        if (index % 25 === 0 && Class !== Minipass) stream.unpipe();
        if (!stream.write(chunk)) await once(stream, "drain");
      }
      stream.end();
      expect(await reading).toBe(DIGEST);
    },
  );

  test("goes on when a download's progress listener removes all data listeners", async () => {
    const [download] = await once(get((await serveChunks()).url), "response");
    download.on("data", () => download.removeAllListeners("data"));
    expect(await call(download)).toBe(DIGEST);
  });

  test("reads a download of got 11 whose first bytes were put back", async () => {
    const download = got.stream((await serveChunks()).url);
    await once(download, "readable");
    download.unshift(download.read());
    expect(await call(download)).toBe(DIGEST);
  });
});

test("a Transform that is told of its end while it is still at work leaves the old file", async () => {
  const path = join(folderForTest(), "file");
  writeFileSync(path, "old");
  const gzip = createGzip();
  const saving = saveFile(path, gzip);
  for (const chunk of CHUNKS) gzip.write(chunk);
  gzip.emit("end");
  await expect(saving).rejects.toThrow('emitted "end" while it still had input');
  expect(readFileSync(path, "utf8")).toBe("old");
});
