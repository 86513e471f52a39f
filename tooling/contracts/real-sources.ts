// Streams from real producers. Each is already running when it is passed to the function under
// test.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import * as http from "node:http";
import * as http2 from "node:http2";
import * as net from "node:net";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import { listenOnLoopback } from "../testing/ports";

/**
 * JSON Lines, short enough that a child process can write them all and exit before they are read.
 */
export const CONTENT: string = Array.from({ length: 3000 }, (_, row) => `[${row},"é"]\n`).join("");

const BYTES = Buffer.from(CONTENT);
const HOST = "127.0.0.1";

export type AnyStream = Readable | ReadableStream<Uint8Array> | AsyncGenerator<Uint8Array>;

export interface Setting {
  folder: string;
  /** Whether the stream is to fail before its end. */
  fails: boolean;
  afterwards(tidy: () => unknown): void;
}

export interface Opened {
  stream: AnyStream;
  /**
   * Makes the stream fail. It is called after the stream has been passed to the function under
   * test.
   */
  fail?(): void;
  /** Settles when all that the producer does by itself has happened. */
  quiet?: Promise<unknown>;
  /** For a request: answers it, and returns the status that its client receives. */
  answer?(): Promise<number | undefined>;
}

const ignore = (): void => {};

async function listen(server: net.Server, setting: Setting): Promise<number> {
  const port = await listenOnLoopback(server);
  setting.afterwards(() => server.close());
  return port;
}

function send(to: Writable, { fails }: Setting): void {
  to.on("error", ignore);
  if (fails) to.write(BYTES.subarray(0, 9));
  else to.end(BYTES);
}

function childProcess(setting: Setting): Opened {
  const [command, ...args] = process.platform === "win32" ? ["findstr", "^"] : ["cat"];
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "ignore"] });
  setting.afterwards(() => child.kill());
  send(child.stdin, setting);
  if (!setting.fails) return { stream: child.stdout, quiet: once(child, "exit") };
  const error = Object.assign(new Error("The pipe broke"), { code: "EPIPE" });
  return { stream: child.stdout, fail: () => child.stdout.destroy(error) };
}

function file({ folder, fails }: Setting): Opened {
  writeFileSync(join(folder, "source"), BYTES);
  return {
    stream: createReadStream(join(folder, fails ? "missing" : "source"), { highWaterMark: 9001 }),
  };
}

function zlib({ fails }: Setting): Opened {
  return { stream: createGunzip().end(fails ? "junk" : gzipSync(BYTES)) };
}

async function socket(setting: Setting): Promise<Opened> {
  const server = net.createServer();
  const client = net.connect(await listen(server, setting), HOST);
  const [[peer]] = (await Promise.all([once(server, "connection"), once(client, "connect")])) as [
    net.Socket[],
    unknown,
  ];
  setting.afterwards(() => [client.destroy(), peer.destroy()]);
  if (setting.fails) return { stream: client, fail: () => peer.resetAndDestroy() };
  send(peer, setting);
  return { stream: client };
}

async function request(setting: Setting): Promise<Opened> {
  const server = http.createServer();
  const port = await listen(server, setting);
  const client = net.connect(port, HOST);
  setting.afterwards(() => client.destroy());
  client.on("error", ignore);
  client.write(`POST / HTTP/1.1\r\nHost: ${HOST}\r\nContent-Length: ${BYTES.length}\r\n\r\n`);
  client.write(setting.fails ? BYTES.subarray(0, 9) : BYTES);
  const [stream, response] = (await once(server, "request")) as [Readable, http.ServerResponse];
  return {
    stream,
    fail: () => client.destroy(),
    async answer() {
      response.writeHead(400).end();
      return Number(String(await once(client, "data")).split(" ")[1]);
    },
  };
}

function http2Source(event: "request" | "stream"): (setting: Setting) => Promise<Opened> {
  return async (setting) => {
    const server = http2.createServer();
    const session = http2.connect(`http://${HOST}:${await listen(server, setting)}`);
    setting.afterwards(() => session.destroy());
    const upload = session.on("error", ignore).request({ ":method": "POST" });
    send(upload, setting);
    const [stream, response] = (await once(server, event)) as [Readable, http2.Http2ServerResponse];
    return {
      stream,
      fail: () => session.destroy(),
      async answer() {
        if (event === "request") response.writeHead(400).end();
        else (stream as http2.ServerHttp2Stream).respond({ ":status": 400 }, { endStream: true });
        const [headers] = (await once(upload, "response")) as http2.IncomingHttpStatusHeader[];
        return headers[":status"];
      },
    };
  };
}

async function fetchBody(setting: Setting): Promise<Opened> {
  let peer: net.Socket;
  const server = net.createServer((connection) => {
    peer = connection.on("error", ignore).once("data", () => {
      peer.write(`HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: ${BYTES.length}\r\n\r\n`);
      send(peer, setting);
    });
  });
  const { body } = await fetch(`http://${HOST}:${await listen(server, setting)}/`);
  setting.afterwards(() => peer.destroy());
  return { stream: body!, fail: () => peer.destroy() };
}

function generator(setting: Setting): Opened {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* file(setting).stream as AsyncIterable<Uint8Array>;
  }
  return { stream: chunks() };
}

export const realSources: Record<string, (setting: Setting) => Opened | Promise<Opened>> = {
  "a child process": childProcess,
  "a file": file,
  zlib,
  "a socket": socket,
  "a request": request,
  "an HTTP/2 request": http2Source("request"),
  "a raw HTTP/2 stream": http2Source("stream"),
  "a fetch body": fetchBody,
  "a generator": generator,
};
