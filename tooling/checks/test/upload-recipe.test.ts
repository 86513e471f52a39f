import { createHash, randomBytes } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, inject, onTestFinished, test } from "vitest";
import { collect } from "#testing/chunks";
import { listenOnLoopback } from "#testing/ports";
import { recipe } from "#testing/recipes";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Far more than a connection holds, so that a download that is not read stays under way. */
const OLD = Buffer.alloc(40_000_000, "old");

async function startServer() {
  const folder = mkdtempSync(join(inject("consumer"), "upload-"));
  writeFileSync(join(folder, "server.js"), recipe("server.js, on Node"));
  writeFileSync(join(folder, "data.bin"), OLD);
  const { server } = await import(pathToFileURL(join(folder, "server.js")).href);
  const port = await listenOnLoopback(server);
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${port}/`;
  return { folder, url, put: (body) => fetch(url, { method: "PUT", body }) };
}

test("an upload is saved and hashed, and a download that is under way stays whole", async () => {
  const { url, put } = await startServer();
  const download = (await fetch(url)).body;
  // Windows replaces no file that is open.
  const early = process.platform === "win32" && (await collect(download));
  const content = randomBytes(300_000);
  expect(await (await put(gzipSync(content))).text()).toBe(sha256(content));
  expect(sha256(Buffer.concat(early || (await collect(download))))).toBe(sha256(OLD));
  expect(sha256(Buffer.from(await (await fetch(url)).arrayBuffer()))).toBe(sha256(content));
});

test("two writers each get their own hash, and a reader gets only whole versions", async () => {
  const { url, put } = await startServer();
  await put(gzipSync("first"));
  const versions = new Set([sha256("first")]);
  async function write() {
    for (let count = 0; count < 20; count++) {
      const content = randomBytes(100_000);
      versions.add(sha256(content));
      expect(await (await put(gzipSync(content))).text()).toBe(sha256(content));
    }
  }
  async function read() {
    for (let count = 0; count < 40; count++) {
      const downloaded = Buffer.from(await (await fetch(url)).arrayBuffer());
      expect(versions).toContain(sha256(downloaded));
    }
  }
  await Promise.all([write(), write(), read()]);
});

test("junk, or gzip that is cut short, gets a 400 and changes nothing", async () => {
  const { folder, put } = await startServer();
  for (const body of [
    "junk",
    "",
    Buffer.alloc(5_000_000, "junk"),
    gzipSync("new").subarray(0, -4),
  ]) {
    expect((await put(body)).status).toBe(400);
    expect(readdirSync(folder)).toEqual(["data.bin", "server.js"]);
  }
  expect(readFileSync(join(folder, "data.bin")).equals(OLD)).toBe(true);
});
