import { encodeUtf8 } from "@isobase/buffer";
import { hashFile } from "@isobase/hash";
import { readJsonLines } from "@isobase/json";
import { expect, test } from "vitest";
import { collect, streamOf } from "#testing/chunks";

const bytes = encodeUtf8('1\n"😀"\n');
const halves = () => [bytes.slice(0, 5), bytes.slice(5)];

test.for(
  Object.entries({
    "a view": () => new DataView(Uint8Array.of(0, ...bytes, 0).buffer, 1, bytes.length),
    "an ArrayBuffer": () => bytes.slice().buffer,
    "a Blob": () => new Blob([bytes]),
    "a Blob-like value": () => ({ size: bytes.length, stream: () => streamOf(halves()) }),
    "a web stream": () => streamOf(halves()),
    "a web stream of strings": () => streamOf(['1\n"\ud83d', '\ude00"\n']),
    "an async iterable": async function* () {
      yield* halves();
    },
  }),
)("%s is hashed, and read as JSON Lines", async ([, open]) => {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  expect(await hashFile(open(), "SHA-256", "base64")).toBe(btoa(String.fromCharCode(...digest)));
  expect(await collect(readJsonLines(open()))).toEqual([1, "😀"]);
});

test("a stream's progress has no total", async () => {
  const seen = [];
  await hashFile(streamOf(halves()), { onProgress: (progress) => seen.push(progress) });
  expect(seen).toEqual([5, bytes.length].map((loaded) => ({ loaded, total: undefined })));
});

test("a web stream that is empty is taken, and one that is read, cancelled or locked is not", async () => {
  expect(await hashFile(streamOf([]))).toBe(await hashFile(new Uint8Array()));
  const [read, cancelled, locked] = [1, 2, 3].map(() => streamOf([bytes]));
  await Promise.all([collect(read), cancelled.cancel(), locked.getReader()]);
  await expect(hashFile(read)).rejects.toThrow("has already been read or cancelled");
  await expect(hashFile(cancelled)).rejects.toThrow("has already been read or cancelled");
  await expect(hashFile(locked)).rejects.toThrow(TypeError);
});
