// Runs the client and the server of docs/sync.md, as they are written there.

import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from "vitest";
import WebSocket, { WebSocketServer } from "ws";
import { freePort } from "#testing/ports";
import { recipe } from "#testing/recipes";
import { startProxy } from "../src/proxy";
import { buildExample, FILES, OFFICE_HOST, openPage, startProcess } from "../src/sync-example";

const RECONNECTIONS = 200;
const folder = join(inject("consumer"), "sync");

beforeAll(() => buildExample(folder));

const urlOf = ({ port }) => `ws://127.0.0.1:${port}`;
const words = (count, mark) => Array.from({ length: count }, (_, at) => `${mark}${at} `);
const startUser = (runtime = "Node 24") => startProcess(folder, runtime, "user.js");
const startUserWithWs = () => startProcess(join(folder, "with-ws"), "Node 20", "user.js");

function logWith(texts = []) {
  const path = join(mkdtempSync(join(folder, "log-")), "note.jsonl");
  const ops = texts.map((text, at) => ({ id: crypto.randomUUID(), text, number: at + 1 }));
  writeFileSync(path, ops.map((op) => `${JSON.stringify(op)}\n`).join(""));
  return path;
}

function storedIn(log) {
  const lines = readFileSync(log, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line).text);
}

async function startServer(path, port = 0) {
  const server = startProcess(folder, "Node 20", "host.js");
  return { ...server, port: await server.call("start", { path, port }) };
}

async function startProxyTo(server, bitsPerSecond) {
  const proxy = await startProxy(server.port, bitsPerSecond);
  onTestFinished(() => proxy.close());
  return proxy;
}

async function openSocket(server) {
  const socket = new WebSocket(urlOf(server));
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return socket;
}

/** Starts a server with an empty note, which answers a submitted edit by calling `misbehave`. */
async function startBadServer(misbehave) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  const sockets = [];
  server.on("connection", (socket) => {
    sockets.push(socket);
    socket.on("message", (frame) => {
      const { type } = JSON.parse(frame);
      if (type === "submit") misbehave(socket);
      else if (type !== "ping") socket.send('{"type":"reply","lastNumber":0}');
    });
  });
  await once(server, "listening");
  return { port: server.address().port, sockets };
}

test("the page's code has no cast", () => {
  for (const file of FILES)
    expect(recipe(`sync/${file}`)).not.toMatch(/\bas \w|\bany\b|\w!\W|@ts-/);
});

test(
  "three clients stay in sync through a killed server, a silent network and 200 reconnections",
  { timeout: 400_000 },
  async () => {
    const log = logWith();
    let server = await startServer(log);
    const proxy = await startProxyTo(server);
    const users = [await openPage(folder), startUserWithWs(), startUser()];
    const all = (...call) => Promise.all(users.map((user) => user.call(...call)));

    const typed = users.map(() => []);
    const type = (count) =>
      Promise.all(
        users.map((user, index) => {
          const words = Array.from(
            { length: count },
            (_, at) => `:${index}-é${typed[index].length + at} `,
          );
          typed[index].push(...words);
          return user.call("append", words);
        }),
      );
    async function reconnectAfter(breakConnections) {
      const counts = await all("connections");
      await breakConnections();
      await Promise.all(users.map((user, index) => user.call("connected", counts[index] + 1)));
    }
    const texts = () => all("textAt", typed.flat().length);

    await reconnectAfter(() => all("start", urlOf(proxy)));
    await users[0].call("move", [...Array(1000).keys()]);
    expect(await users[1].call("caretsUpTo", 999)).toEqual([0, 999]);

    for (let count = 0; count < RECONNECTIONS; count++) {
      await reconnectAfter(async () => {
        const typing = type(count === RECONNECTIONS / 2 ? 20 : 1);
        if (count !== RECONNECTIONS / 2) return Promise.all([typing, proxy.cut()]);
        await typing;
        server.child.kill("SIGKILL");
        await Promise.all([server.exited, type(5)]);
        server = await startServer(log);
        proxy.serverPort = server.port;
      });
    }
    await texts();
    // No edit is pending, so only the heartbeat can notice this. The proxy then drops the dead sockets.
    await reconnectAfter(() => proxy.silence());
    await reconnectAfter(() => proxy.cut());
    await type(1);

    const [text, ...others] = await texts();
    const stored = storedIn(log);
    expect([...others, stored.join("")]).toEqual([text, text, text]);
    expect(users.map((_, index) => stored.filter((word) => word.startsWith(`:${index}`)))).toEqual(
      typed,
    );

    expect(await all("stop")).toEqual(["stopped", "stopped", "stopped"]);
    const nothing = {
      timers: 0,
      abortListeners: 0,
      noteListeners: ["op", "online", "caret", "offline"],
    };
    for (const user of users)
      await expect.poll(() => user.call("leftovers"), { timeout: 4000 }).toEqual(nothing);
    for (const each of [...users, server]) await each.end();
  },
);

describe("under load", { timeout: 180_000 }, () => {
  const ONE_MEGABIT = 1_000_000;

  test("a note of 10,000 operations loads over 1 Mbit/s, on one connection", async () => {
    const texts = words(10_000, "a line of a long note, é😀 ");
    const proxy = await startProxyTo(await startServer(logWith(texts)), ONE_MEGABIT);
    const user = await openPage(folder);
    await user.call("start", urlOf(proxy));
    expect(await user.call("textAt", texts.length)).toBe(texts.join(""));
    expect(await user.call("failures", 0)).toEqual([]);
  });

  test("a client on a slow link stays connected while another sends more than the link carries", async () => {
    const server = await startServer(logWith());
    const [slow, fast] = [startUser(), startUser()];
    await slow.call("start", urlOf(await startProxyTo(server, ONE_MEGABIT)));
    await slow.call("connected", 1);
    await slow.call("appendOnChange", "slow ");
    await fast.call("append", words(2500, "x".repeat(1000)));
    await fast.call("start", urlOf(server));
    expect(await slow.call("textAt", 2501)).toBe(await fast.call("textAt", 2501));
    expect(await slow.call("failures", 0)).toEqual([]);
  });

  test("a client that comes back with 10,500 edits takes turns with another user", async () => {
    const log = logWith();
    const server = await startServer(log);
    const [returning, other] = [startUser(), startUserWithWs()];
    await other.call("start", urlOf(server));
    await other.call("connected", 1);
    await other.call("appendOnChange", "urgent ");
    const backlog = words(10_500, "offline");
    await returning.call("append", backlog);
    await returning.call("start", urlOf(server));

    for (const user of [other, returning]) {
      expect(await user.call("textAt", backlog.length + 1)).toBe(storedIn(log).join(""));
      expect(await user.call("failures", 0)).toEqual([]);
    }
    expect(storedIn(log).filter((text) => text !== "urgent ")).toEqual(backlog);
    const { saves, mostSavesBeforeReply } = await server.call("counts");
    expect(saves).toBe(22);
    expect(mostSavesBeforeReply).toBeLessThanOrEqual(2);
  });

  test("fifty clients come back together with 250 edits each, and cause fifty saves", async () => {
    const log = logWith();
    const server = await startServer(log);
    const editsOfUsers = Array.from({ length: 50 }, (_, user) => words(250, `${user}:`));
    const crowd = startProcess(folder, "Node 24", "crowd.js");
    const outcome = await crowd.call("comeBack", { url: urlOf(server), editsOfUsers });

    const stored = storedIn(log);
    expect(outcome.distinctTexts).toEqual([stored.join("")]);
    const editsOf = (_, user) => stored.filter((text) => text.startsWith(`${user}:`));
    expect(editsOfUsers.map(editsOf)).toEqual(editsOfUsers);
    expect((await server.call("counts")).saves).toBe(50);
    await crowd.end();
  });

  test("the largest edits, of any characters, fit in a frame and survive a reconnection", async () => {
    const log = logWith();
    const proxy = await startProxyTo(await startServer(log));
    const user = startUser();
    const texts = ["\0", "€", "\ud83d", '"', "\0"].map((each) => each.repeat(10_000));
    await user.call("append", texts);
    await user.call("start", urlOf(proxy));
    await user.call("textAt", texts.length);
    expect([storedIn(log), await user.call("failures", 0)]).toEqual([texts, []]);
    proxy.cut();
    await user.call("connected", 2);
  });

  test("the server drops a client that never reads", async () => {
    const server = await startServer(logWith(words(100, "x".repeat(1000))));
    const socket = await openSocket(server);
    socket.on("error", () => {}).pause();
    let counts = await server.call("counts");
    for (let sent = 1; counts.clients === 1 && sent <= 5000; sent++) {
      socket.send('{"type":"catchUp","lastNumber":0}');
      do counts = await server.call("counts");
      while (counts.frames < sent && counts.clients === 1);
    }
    expect(counts.clients).toBe(0);
    expect(counts.mostUnreadBytes).toBeGreaterThan(4_000_000);
    expect(counts.mostUnreadBytes).toBeLessThan(4_100_000);
  });
});

describe("the client", () => {
  test("works on a page that is not a secure context", async () => {
    const server = await startServer(logWith(["old "]));
    const user = await openPage(folder, `http://${OFFICE_HOST}`);
    expect(await user.call("isSecureContext")).toBe(false);
    await user.call("start", `ws://${OFFICE_HOST}:${server.port}`);
    await user.call("append", ["new"]);
    expect(await user.call("textAt", 2)).toBe("old new");
    await user.end();
  });

  test("waits for a server that is away, on Node 22.20", async () => {
    const port = await freePort();
    const user = startUser("Node 22");
    await user.call("append", ["kept"]);
    await user.call("start", urlOf({ port }));
    expect(await user.call("failures", 2)).toContain("Error: The connection failed");
    await startServer(logWith(), port);
    expect(await user.call("textAt", 1)).toBe("kept");
    await user.call("stop");
    await user.end();
  });

  test.for([
    ["is shorter", []],
    ["has grown to the same length", ["A", "B"]],
    ["has grown longer", ["A", "B", "C"]],
    ["has the same last edit", ["A", "3"]],
  ])("stops, and keeps its text, if a restored log %s", async ([, laterTexts]) => {
    const log = logWith(["1", "2", "3"]);
    const server = await startServer(log);
    const proxy = await startProxyTo(server);
    const user = startUser();
    await user.call("start", urlOf(proxy));
    await user.call("textAt", 3);

    const restored = logWith(["1", ...laterTexts]);
    server.child.kill("SIGKILL");
    await server.exited;
    await user.call("append", ["unsent"]);
    proxy.serverPort = (await startServer(restored)).port;
    expect(await user.call("outcome")).toBe("Error: The server has lost edits that this note has");
    expect(await user.call("state")).toEqual({ text: "123", unconfirmed: 1 });
    expect(storedIn(restored)).toEqual(["1", ...laterTexts]);
    await user.end();
  });

  test.for([
    [
      "a ws: URL on an https page",
      () => openPage(folder, `https://${OFFICE_HOST}`),
      `ws://${OFFICE_HOST}`,
      /^SecurityError/,
    ],
    [
      "no WebSocket class",
      () => startUser("Node 20"),
      "ws://127.0.0.1",
      /WebSocket is not defined/,
    ],
    ["a URL of another scheme", startUser, "ftp://127.0.0.1", /^SyntaxError/],
    ["a URL of another scheme, with ws", startUserWithWs, "ftp://127.0.0.1", /^SyntaxError/],
  ])("rejects at once if it has %s", async ([, start, origin, error]) => {
    const user = await start();
    await user.call("start", `${origin}:${await freePort()}`);
    expect(await user.call("outcome")).toMatch(error);
    expect(await user.call("leftovers")).toMatchObject({ timers: 0, abortListeners: 0 });
    await user.end();
  });

  test.for(["<html>", "null", '{"type":"ops"}'])(
    "closes a connection that delivers %s",
    async (frame) => {
      const server = await startBadServer((socket) => socket.send(frame));
      const user = startUser();
      await user.call("append", ["a"]);
      await user.call("start", urlOf(server));
      const [failure] = await user.call("failures", 1);
      expect(failure).toBe("Error: Cannot handle a frame from the server");
      await expect.poll(() => server.sockets[0].readyState).toBe(WebSocket.CLOSED);
      await user.call("stop");
      await user.end();
    },
  );

  test("backs off from a server that refuses an edit", async () => {
    const server = await startBadServer((socket) => socket.close(1008));
    const user = startUser();
    await user.call("start", urlOf(server));
    await user.call("connected", 1);
    await user.call("append", ["refused"]);
    await sleep(5000);
    // The shortest waits are 0, 125, 250, 500, 1,000, 2,000 and 4,000 ms.
    expect(server.sockets.length).toBeLessThanOrEqual(8);
    expect(await user.call("failures", 3)).toContain(
      "Error: The connection was closed with code 1008",
    );
    expect(await user.call("connections")).toBe(1);
  });
});

describe("the server", () => {
  test("opens a log that the server of version 1.3.0 wrote", async () => {
    const log = logWith();
    cpSync(join(folder, "note-1.3.0.jsonl"), log);
    const user = startUser();
    await user.call("append", ["!"]);
    await user.call("start", urlOf(await startServer(log)));
    expect(await user.call("textAt", 4)).toBe('Agenda\n"é😀" :base64:AA==!');
    const before = readFileSync(join(folder, "note-1.3.0.jsonl"), "utf8");
    expect(readFileSync(log, "utf8").slice(0, before.length)).toBe(before);
  });

  test("closes the socket of a client that sends a bad message, and carries on", async () => {
    const log = logWith();
    const server = await startServer(log);
    const frames = [
      "{",
      "null",
      `{"type":"ping","extra":${"[".repeat(3)}${"]".repeat(3)}}`,
      '{"type":"submit"}',
      '{"type":"submit","edits":[null]}',
      '{"type":"submit","edits":[{"id":"a","text":1}]}',
      '{"type":"catchUp","lastNumber":"1"}',
      '{"type":"caret","position":[]}',
      '{"type":"ops","ops":[]}',
      " ".repeat(100_001),
    ];
    for (const frame of frames) {
      const socket = await openSocket(server);
      socket.send(frame);
      const [code] = await once(socket, "close");
      expect(frame.trim() ? [1008] : [1006, 1009]).toContain(code);
    }
    await server.end();
    expect(readFileSync(log, "utf8")).toBe("");
  });

  test("closes the socket of a client that does not wait for its replies", async () => {
    const socket = await openSocket(await startServer(logWith()));
    for (const id of words(1000, "id"))
      socket.send(JSON.stringify({ type: "submit", edits: [{ id, text: "a" }] }));
    expect((await once(socket, "close"))[0]).toBe(1008);
  });

  test("closes every connection and rejects if a save fails, and confirms nothing", async () => {
    const log = logWith();
    const server = await startServer(log);
    const user = startUser();
    await user.call("start", urlOf(server));
    await user.call("connected", 1);
    rmSync(dirname(log), { recursive: true });
    await user.call("append", ["kept"]);
    expect(await server.call("outcome")).toBe("ENOENT");
    await user.call("failures", 2);
    expect(await user.call("state")).toEqual({ text: "", unconfirmed: 1 });
    await server.end();
  });
});

test("a thousand waits on a WebSocket of ws cause no leak warning", async () => {
  const { waitFor } = createRequire(join(folder, "main.js"))("@isobase/events");
  const emitWarning = vi.spyOn(process, "emitWarning");
  onTestFinished(() => emitWarning.mockRestore());
  const server = await startServer(logWith());
  const [listener, speaker] = [await openSocket(server), await openSocket(server)];
  const positions = [...Array(1000).keys()];
  const frames = positions.map((position) =>
    waitFor(listener, "message", {
      filter: (frame) => JSON.parse(frame).position === position,
      close: ["close"],
    }),
  );
  for (const position of positions) speaker.send(JSON.stringify({ type: "caret", position }));
  const received = await Promise.all(frames);
  expect(received.map(([frame]) => JSON.parse(frame).position)).toEqual(positions);
  expect(emitWarning).not.toHaveBeenCalled();
});
