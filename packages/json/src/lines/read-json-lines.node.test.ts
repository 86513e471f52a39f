import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { collect } from "#testing/chunks";
import { listenOnLoopback } from "#testing/ports";
import { readJsonLines } from "../index";

test.each([
  ["a bad line", "1\nbad\n", /on line 2$/],
  ["an abort", "1\n", /^stop$/],
])("a handler can answer 400 after %s, while the upload goes on", async (_, body, message) => {
  const server = createServer(async (incoming, response) => {
    const controller = new AbortController();
    const abortSoon = () => body === "1\n" && setImmediate(() => controller.abort("stop"));
    try {
      for await (const value of readJsonLines(incoming, controller)) if (value) abortSoon();
    } catch (error) {
      response.writeHead(400).end(error.message ?? error);
    }
  });
  const port = await listenOnLoopback(server);
  const upload = request({ host: "127.0.0.1", port, method: "POST" });
  upload.write(body);
  const [response] = await once(upload, "response");
  expect([response.statusCode, await text(response)]).toEqual([
    400,
    expect.stringMatching(message),
  ]);
  upload.destroy();
  server.close().closeAllConnections();
});

test("any other Node stream is destroyed by a break, and by an abort while it is silent", async () => {
  const [left, aborted] = [new PassThrough(), new PassThrough()];
  left.write("1\n");
  for await (const value of readJsonLines(left)) if (value) break;
  const controller = new AbortController();
  const reading = collect(readJsonLines(aborted, controller));
  controller.abort("stop");
  await expect(reading).rejects.toBe("stop");
  expect([left.destroyed, aborted.destroyed]).toEqual([true, true]);
});

test.for(["a bad line", "a break", "an abort"])(
  "after %s in a large request, the next on that connection is answered",
  async (how, { onTestFinished }) => {
    const sockets = new Set();
    const server = createServer({ keepAliveTimeout: 0 }, async (incoming, response) => {
      sockets.add(incoming.socket);
      const controller = new AbortController();
      try {
        for await (const value of readJsonLines(incoming, controller)) {
          if (value && how === "a break") break;
          if (value && how === "an abort") controller.abort();
        }
        response.end();
      } catch {
        response.writeHead(400).end();
      }
    });
    const port = await listenOnLoopback(server);
    onTestFinished(() => server.close().closeAllConnections());
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const post = async (body) => {
      const upload = request({ host: "127.0.0.1", port, method: "POST", agent }).end(body);
      const [response] = await once(upload, "response");
      await text(response);
      return response.statusCode;
    };
    expect(await post(`1\nbad\n${"2\n".repeat(10_000_000)}`)).toBe(how === "a break" ? 200 : 400);
    expect([await post("0\n"), sockets.size]).toEqual([200, 1]);
  },
);
