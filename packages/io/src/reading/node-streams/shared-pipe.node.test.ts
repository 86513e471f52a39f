import { once } from "node:events";
import { createReadStream, readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { hashFile } from "@isobase/hash";
import { writeJsonLines } from "@isobase/json";
import { expect, onTestFinished, test } from "vitest";
import { folderForTest } from "#testing/folder";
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
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const upload = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
  upload.on("error", () => {}).flushHeaders();
  const [incoming, response] = await once(server, "request");
  response.end();
  await once(upload, "response");
  const hashing = hashFile(incoming);
  upload.end("body");
  await expect(hashing).rejects.toThrow("the request was answered first");
});
