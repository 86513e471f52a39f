import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import pMap from "p-map";
import { expect, onTestFinished, test, vi } from "vitest";
import { listenOnLoopback } from "#testing/ports";
import { delay, mapConcurrent } from "../index";

test("maps the lines of a child process as p-map does", async () => {
  const mapWith = (map) => {
    const child = spawn(process.execPath, [
      "-e",
      "for (let n = 0; n < 40; n++) console.log(`${n}`)",
    ]);
    const work = (line, index) => delay(index % 3).then(() => [line, index]);
    return map(createInterface(child.stdout), work, { concurrency: 4 });
  };
  const expected = await mapWith(pMap);
  expect([await mapWith(mapConcurrent), expected.length]).toEqual([expected, 40]);
});

test("rejects after the running calls have ended, where p-map rejects before", async () => {
  async function orderWith(map) {
    const [log, slow] = [[], delay(1)];
    const work = (item) => (item ? Promise.reject("rejected") : slow.then(() => log.push("ended")));
    await Promise.all([
      map([0, 1], work, { concurrency: 2 }).catch((error) => log.push(error)),
      slow,
    ]);
    return log;
  }
  expect(await orderWith(mapConcurrent)).toEqual(["ended", "rejected"]);
  expect(await orderWith(pMap)).toEqual(["rejected", "ended"]);
});

test("a failure stops thirty real fetches, without a leak warning", async () => {
  const warn = vi.spyOn(process, "emitWarning");
  const responses = [];
  const server = createServer((_request, response) => {
    if (responses.push(once(response, "close")) === 30) response.end();
  });
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`;
  onTestFinished(() => (warn.mockRestore(), server.close().closeAllConnections()));
  const work = (_item, _index, signal) =>
    fetch(url, { signal }).then(() => Promise.reject("failed"));
  await expect(mapConcurrent(Array(99), work, { concurrency: 30 })).rejects.toBe("failed");
  await Promise.all(responses);
  expect([responses.length, warn.mock.calls]).toEqual([30, []]);
});

test.for([process.execPath, "missing"])("closes an unread stream of %s", async (path) => {
  const stream = createReadStream(path);
  const options = { concurrency: 1, signal: AbortSignal.abort("stop") };
  await expect(mapConcurrent(stream, String, options)).rejects.toBe("stop");
  await expect.poll(() => stream.closed).toBe(true);
});

test("a failure destroys a Node stream that is idle", async () => {
  const stream = new PassThrough();
  stream.write("a");
  const work = () => delay(1).then(() => Promise.reject("failed"));
  await expect(mapConcurrent(stream, work, { concurrency: 2 })).rejects.toBe("failed");
  expect(stream.destroyed).toBe(true);
});

test("a server can still answer a request whose chunks it has failed to map", async () => {
  const server = createServer((request, response) => {
    const mapping = mapConcurrent(request, () => Promise.reject("failed"), { concurrency: 2 });
    mapping.catch((error) => response.end(error));
  });
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`;
  onTestFinished(() => server.close().closeAllConnections());
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Uint8Array.of(1)) });
  const response = await fetch(url, { method: "POST", body, duplex: "half" });
  expect(await response.text()).toBe("failed");
});
