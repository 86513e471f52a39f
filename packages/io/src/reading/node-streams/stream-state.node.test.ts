// One small case for each library's way of ending. stream-state.node.large.test.ts has the whole matrix.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { Readable } from "node:stream";
import { hashFile } from "@isobase/hash";
import { Minipass } from "minipass";
import readableStream2 from "readable-stream-2";
import streamx from "streamx";
import through2 from "through2";
import { describe, expect, test } from "vitest";
import { collect } from "#testing/chunks";

const sha1 = (text) => createHash("sha1").update(text).digest("hex");

describe.each([
  ["readable-stream 2", () => new readableStream2.PassThrough()],
  ["through2", () => through2()],
  ["streamx", () => new streamx.PassThrough()],
  ["minipass", () => new Minipass()],
])("%s", (_, create) => {
  test("gives all of its content to each of two calls, and to a data listener", async () => {
    const stream = create();
    const hashing = Promise.all([hashFile(stream), hashFile(stream)]);
    let seen = "";
    stream.on("data", (chunk) => (seen += chunk)).end("content");
    expect([await hashing, seen]).toEqual([[sha1("content"), sha1("content")], "content"]);
  });

  test("is an error if it is destroyed halfway", async () => {
    const stream = create();
    const hashing = hashFile(stream);
    stream.write("half");
    stream.destroy();
    await expect(hashing).rejects.toThrow("closed before its end");
  });

  test("is an error if it has already been read", async () => {
    const stream = create();
    stream.end("content");
    await Promise.all([once(stream, "end"), stream.resume()]);
    await expect(hashFile(stream)).rejects.toThrow("already been read");
  });
});

test("a stream that emits close by hand after it has pushed null is whole", async () => {
  const stream = new Readable({ read() {} });
  const hashing = hashFile(stream);
  stream.push("content");
  stream.push(null);
  stream.emit("close");
  expect(await hashing).toBe(sha1("content"));
});

test("a through2 stream whose transform has failed before the call is an error", async () => {
  const stream = through2((_chunk, _encoding, done) => done(new Error("failed")));
  await new Promise((resolve) => stream.on("error", resolve).write("a"));
  await expect(hashFile(stream)).rejects.toThrow("closed before its end");
});

test("a minipass stream that has ended without content is empty", async () => {
  expect(await hashFile(new Minipass().end())).toBe(sha1(""));
});

test("a readable-stream 2 stream that destroys itself at its end is whole", async () => {
  const stream = new readableStream2.PassThrough().on("end", () => stream.destroy());
  stream.end("content");
  expect(await hashFile(stream)).toBe(sha1("content"));
});

test("a streamx stream that has ended without content is empty", async () => {
  const stream = new streamx.PassThrough();
  await once(stream.end(), "close");
  expect(await hashFile(stream)).toBe(sha1(""));
});

test.for([
  ["an iterator", collect],
  [
    "a data listener",
    (stream) =>
      once(
        stream.on("data", () => {}),
        "end",
      ),
  ],
  ["a pipe", (stream) => once(stream.pipe(new streamx.Writable()), "finish")],
])("a streamx stream that %s has read is not taken for empty", async ([, read]) => {
  const stream = new streamx.PassThrough();
  await Promise.all([once(stream.end("content"), "close"), read(stream)]);
  await expect(hashFile(stream)).rejects.toThrow("already been read");
});
