import { once } from "node:events";
import {
  createReadStream,
  createWriteStream,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createServer, request } from "node:http";
import * as net from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { hashFile } from "@isobase/hash";
import { readJsonLines, writeJsonLines } from "@isobase/json";
import { Minipass } from "minipass";
import { c as createTar } from "tar";
import { expect, onTestFinished, test } from "vitest";
import { collect } from "#testing/chunks";
import { folderForTest } from "#testing/folder";
import { listenOnLoopback } from "#testing/ports";
import { saveFile } from "../../index";

test("two calls that read one stream each get all of it", async () => {
  const [from, to] = ["from", "to"].map((name) => join(folderForTest(), name));
  const content = Buffer.alloc(200_000, "abcdefg");
  writeFileSync(from, content);
  const stream = createReadStream(from, { highWaterMark: 1000 });
  const [, digest] = await Promise.all([saveFile(to, stream), hashFile(stream)]);
  expect([readFileSync(to).equals(content), digest]).toEqual([true, await hashFile(content)]);
});

test("a stream with a data listener is read no faster than it is asked for", async () => {
  let reads = 0;
  const endless = new Readable({ objectMode: true, read: () => endless.push(reads++) });
  const lines = writeJsonLines(endless.on("data", () => {})).getReader();
  await lines.read();
  await nextTurn();
  expect(reads).toBeLessThan(20);
  await lines.cancel();
});

test("readline's lines are not lost before the first read", async () => {
  const lines = createInterface({ input: Readable.from(["a\nb\n"]) });
  const written = writeJsonLines(lines);
  await once(lines, "close");
  expect(await new Response(written).text()).toBe('"a"\n"b"\n');
});

test("a request that was answered unread, which drops its body, is refused", async () => {
  const server = createServer();
  const port = await listenOnLoopback(server);
  onTestFinished(() => server.close().closeAllConnections());
  const upload = request({ host: "127.0.0.1", port, method: "POST" });
  upload.on("error", () => {}).flushHeaders();
  const [incoming, response] = await once(server, "request");
  response.end();
  await once(upload, "response");
  const hashing = hashFile(incoming);
  upload.end("body");
  await expect(hashing).rejects.toThrow("the request was answered first");
});

test("a request whose body has arrived can be answered before its lines are read", async () => {
  const server = createServer();
  const port = await listenOnLoopback(server);
  onTestFinished(() => server.close().closeAllConnections());
  const upload = request({ host: "127.0.0.1", port, method: "POST" });
  upload.end("1\n".repeat(100));
  const [incoming, response] = await once(server, "request");
  while (!incoming.complete) await nextTurn();
  response.end();
  const lines = readJsonLines(incoming);
  await once(upload, "response");
  expect((await collect(lines)).length).toBe(100);
});

/** A source of 1,000 chunks that counts how many have been asked for. */
function countingSource() {
  const chunk = Buffer.alloc(65_536, "1\n");
  const source = new Readable({ read: () => source.push(source.count++ < 1000 ? chunk : null) });
  return Object.assign(source, { count: 0 });
}

test("a slow destination of the same stream holds the source back", async () => {
  const source = countingSource();
  let written = 0;
  const slow = new Writable({
    write(_chunk, _encoding, done) {
      if (++written < 20) setTimeout(done, 1);
      else source.destroy();
    },
  });
  source.pipe(slow);
  await expect(saveFile(join(folderForTest(), "file"), source)).rejects.toThrow("before its end");
  expect(source.count).toBeLessThan(25);
});

test("hashing waits for a save of the same stream, so that the content does not pile up", async () => {
  const [source, folder] = [countingSource(), folderForTest()];
  const savedBytes = () =>
    readdirSync(folder).reduce((total, name) => total + statSync(join(folder, name)).size, 0);
  let greatestLead = 0;
  const onProgress = ({ loaded }) => {
    greatestLead = Math.max(greatestLead, loaded - savedBytes());
    if (loaded > 3_000_000) source.destroy();
  };
  await Promise.allSettled([
    saveFile(join(folder, "file"), source),
    hashFile(source, { onProgress }),
  ]);
  expect(greatestLead).toBeGreaterThan(0);
  expect(greatestLead).toBeLessThanOrEqual(3 * 65_536);
});

test.each([
  ["Node", () => new PassThrough()],
  ["minipass", () => new Minipass()],
])("lines that are read after a save of the same %s stream are all there", async (_, create) => {
  const path = join(folderForTest(), "file");
  const text = "[1]\n".repeat(50_000);
  const stream = create().end(text);
  const lines = readJsonLines(stream);
  await nextTurn();
  await saveFile(path, stream);
  expect([readFileSync(path, "utf8") === text, (await collect(lines)).length]).toEqual([
    true,
    50_000,
  ]);
});

test("after a save has failed or succeeded, a second save of the stream is an error", async () => {
  for (const name of ["missing/file", "file"]) {
    const folder = folderForTest();
    const stream = new Minipass({ objectMode: true });
    for (const chunk of "abc") stream.write(chunk);
    await saveFile(join(folder, name), stream.end()).catch(() => {});
    await expect(saveFile(join(folder, "again"), stream)).rejects.toThrow("already been read");
  }
});

test("node-tar's stream can be piped to a file and saved at once", async () => {
  const folder = folderForTest();
  const [content, piped, saved] = ["content", "piped", "saved"].map((name) => join(folder, name));
  writeFileSync(content, Buffer.alloc(500_000, "content"));
  const archive = createTar({ cwd: folder }, ["content"]);
  await Promise.all([pipeline(archive, createWriteStream(piped)), saveFile(saved, archive)]);
  expect(statSync(saved).size).toBeGreaterThan(500_000);
  expect(readFileSync(saved).equals(readFileSync(piped))).toBe(true);
});

test("unpipe() without an argument does not stop the reading", async () => {
  const stream = new PassThrough();
  const lines = readJsonLines(stream);
  stream.write("1\n");
  await lines.next();
  stream.unpipe().end("2\n");
  expect(await collect(lines)).toEqual([2]);
});

test("small chunks are joined, but values in object mode are not", async () => {
  const chunkCount = async (objectMode) => {
    const rows = Array(10_000).fill("row\n");
    const stream = new Readable({ objectMode, read: () => stream.push(rows.pop() ?? null) });
    let count = 0;
    await hashFile(stream, { onProgress: () => count++ });
    return count;
  };
  expect([await chunkCount(false), await chunkCount(true)]).toEqual([3, 10_000]);
});

test.each([
  ["pipeline", (socket) => pipeline(socket, new PassThrough().resume())],
  ["hashFile", (socket) => hashFile(socket)],
])("%s leaves a half-open socket open for an answer", async (_, read) => {
  const server = net.createServer({ allowHalfOpen: true });
  const port = await listenOnLoopback(server);
  onTestFinished(() => void server.close());
  const client = net.connect(port, "127.0.0.1").end("question");
  const [socket] = await once(server, "connection");
  await read(socket);
  await nextTurn();
  socket.end("answer");
  expect((await collect(client)).join("")).toBe("answer");
});

test("a socket that is connected again can be read again", async () => {
  const server = net.createServer((peer) => peer.on("error", () => {}).end("1\n2\n"));
  const port = await listenOnLoopback(server);
  onTestFinished(() => void server.close());
  const socket = new net.Socket();
  for (let round = 0; round < 3; round++) {
    await once(socket.connect(port, "127.0.0.1"), "connect");
    const [values] = await Promise.all([collect(readJsonLines(socket)), once(socket, "close")]);
    expect(values).toEqual([1, 2]);
  }
});

test("a Writable is refused, and left as it was", async () => {
  const writable = new Writable();
  await expect(hashFile(writable)).rejects.toThrow("expected bytes, a Blob or a stream");
  expect(writable.destroyed).toBe(false);
});

test("a stream that changes from bytes to strings keeps its order", async () => {
  const stream = new PassThrough();
  const lines = readJsonLines(stream);
  stream.write("1\n");
  await nextTurn();
  stream.setEncoding("utf8").write("2\n");
  await once(stream.end("3\n"), "end");
  expect(await collect(lines)).toEqual([1, 2, 3]);
});
