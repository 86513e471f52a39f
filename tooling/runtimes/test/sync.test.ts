// Runs the client and the server of docs/sync.md, as they are written there.

import { fork } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { launch } from "#testing/browsers";
import { recipe } from "#testing/recipes";
import { serveScripts } from "#testing/site";
import { compile } from "../../checks/src/typescript";
import { binary } from "../src/binaries";
import { startProxy } from "../src/proxy";
import { toolPath } from "../src/tool-path";

const FILES = ["protocol", "server", "connection", "note", "attach", "client"].map(
  (name) => `${name}.ts`,
);
const RECONNECTIONS = 200;
const folder = join(inject("consumer"), "sync");

const ENTRIES = {
  "server-main.js": `
    import { createServer, serve } from "./server.js";
    const server = createServer(0).on("listening", () => process.send(server.address().port));
    process.on("disconnect", () => server.close());
    await serve(server, process.argv[2]);`,
  "node-main.js": `
    import { user } from "./sync-user.js";
    process.on("message", async ([name, value]) => process.send([await user[name](value)]));`,
};

beforeAll(async () => {
  mkdirSync(join(folder, "node_modules/@types"), { recursive: true });
  for (const name of ["ws", "@types/ws"]) {
    symlinkSync(dirname(toolPath(`${name}/package.json`)), join(folder, "node_modules", name));
  }
  for (const file of FILES) writeFileSync(join(folder, file), recipe(`sync/${file}`));
  expect(await compile("typescript", folder, FILES, { module: "node16", noEmit: false })).toBe("");

  for (const [file, text] of Object.entries(ENTRIES)) writeFileSync(join(folder, file), text);
  cpSync(new URL("../fixtures/sync-user.js", import.meta.url), join(folder, "sync-user.js"));
  const stdin = {
    contents: 'globalThis.user = require("./sync-user.js").user;',
    resolveDir: folder,
  };
  buildSync({ stdin, bundle: true, tsconfigRaw: "{}", outfile: join(folder, "main.js") });
});

/** Starts a Node process. Its `end` resolves once it has exited by itself, having printed nothing. */
function startNode(runtime, script, args = []) {
  const options = { cwd: folder, execPath: binary(runtime), execArgv: [], silent: true };
  const child = fork(script, args, options);
  onTestFinished(() => void child.kill());
  let printed = "";
  child.stderr.on("data", (text) => (printed += text));
  const exited = once(child, "exit");
  const died = exited.then(() => Promise.reject(new Error(`${script} has exited: ${printed}`)));
  died.catch(() => {});
  return {
    child,
    exited,
    nextMessage: async () => (await Promise.race([once(child, "message"), died]))[0],
    async end() {
      child.disconnect();
      expect([await exited, printed]).toEqual([[0, null], ""]);
    },
  };
}

async function startServer(log) {
  const server = startNode("Node 20", "server-main.js", [log]);
  return { ...server, port: await server.nextMessage() };
}

function startNodeUser(runtime, script = "node-main.js") {
  const { child, nextMessage, end } = startNode(runtime, script);
  return { end, call: async (...call) => (child.send(call), (await nextMessage())[0]) };
}

async function startChromiumUser() {
  const [browser, site] = [await launch("chromium"), await serveScripts(folder)];
  onTestFinished(() => browser.close().finally(() => site.close()));
  const [page, errors] = [await browser.newPage(), []];
  await page.on("pageerror", (error) => errors.push(error)).goto(site.url);
  return {
    call: (...call) => page.evaluate(([name, value]) => globalThis.user[name](value), call),
    end: () => expect(errors).toEqual([]),
  };
}

/** Does what the page says to do on Node 20, in a copy of the client. */
function startUserWithWs() {
  const copy = join(folder, "with-ws");
  mkdirSync(copy);
  for (const file of [...FILES, "sync-user.js", "node-main.js"]) {
    const name = file.replace(/ts$/, "js");
    const header = file === "connection.ts" ? 'import { WebSocket } from "ws";\n' : "";
    writeFileSync(join(copy, name), header + readFileSync(join(folder, name), "utf8"));
  }
  return startNodeUser("Node 20", "with-ws/node-main.js");
}

test("the page's code has no cast", () => {
  for (const file of FILES)
    expect(recipe(`sync/${file}`)).not.toMatch(/\bas \w|\bany\b|\w!\W|@ts-/);
});

test(
  "three clients stay in sync through a killed server, a silent network and 200 reconnections",
  { timeout: 400_000 },
  async () => {
    const log = join(folder, "note.jsonl");
    writeFileSync(log, "");
    let server = await startServer(log);
    const proxy = await startProxy(server.port);
    onTestFinished(() => proxy.close());
    const users = [await startChromiumUser(), startUserWithWs(), startNodeUser("Node 24")];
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

    await reconnectAfter(() => all("start", `ws://127.0.0.1:${proxy.port}`));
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
    const stored = readFileSync(log, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).text);
    expect([...others, stored.join("")]).toEqual([text, text, text]);
    expect(users.map((_, index) => stored.filter((word) => word.startsWith(`:${index}`)))).toEqual(
      typed,
    );

    expect(await all("stop")).toEqual(["stopped", "stopped", "stopped"]);
    const nothing = { timers: 0, abortListeners: 0, noteListeners: ["op", "online", "caret"] };
    for (const user of users)
      await expect.poll(() => user.call("leftovers"), { timeout: 4000 }).toEqual(nothing);
    for (const each of [...users, server]) await each.end();
  },
);

test("the server closes the socket of a client that sends a bad message, and carries on", async () => {
  const log = join(folder, "untouched.jsonl");
  writeFileSync(log, "");
  const server = await startServer(log);
  const deep = `{"type":"ping","id":"a","extra":${"[".repeat(3)}${"]".repeat(3)}}`;
  const frames = [
    "{",
    "null",
    deep,
    '{"type":"submit","id":"a","text":1}',
    '{"type":"op"}',
    " ".repeat(100_001),
  ];
  for (const frame of frames) {
    const socket = new WebSocket(`ws://127.0.0.1:${server.port}`);
    await once(socket, "open");
    socket.send(frame);
    const [code] = await once(socket, "close");
    expect(frame.trim() ? [1008] : [1006, 1009]).toContain(code);
  }
  await server.end();
  expect(readFileSync(log, "utf8")).toBe("");
});

test("a thousand waits on a WebSocket of ws stay below the limit of its listeners", async () => {
  const { waitFor } = createRequire(join(folder, "main.js"))("@isobase/events");
  const log = join(folder, "empty.jsonl");
  writeFileSync(log, "");
  const socket = new WebSocket(`ws://127.0.0.1:${(await startServer(log)).port}`);
  await waitFor(socket, "open");
  const ids = Array.from({ length: 1000 }, (_, id) => String(id));
  const replies = ids.map((id) =>
    waitFor(socket, "message", {
      filter: (frame) => frame.includes(`"id":"${id}"`),
      close: ["close"],
    }),
  );
  for (const name of socket.eventNames()) expect(socket.listenerCount(name)).toBeLessThan(10);
  for (const id of ids) socket.send(JSON.stringify({ type: "ping", id }));
  expect((await Promise.all(replies)).map(([frame]) => JSON.parse(frame).id)).toEqual(ids);
  socket.terminate();
});
