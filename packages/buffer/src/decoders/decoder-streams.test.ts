import { expect, test } from "vitest";
import { collect, streamOf } from "#testing/chunks";
import { bytesDecoderStream, stringDecoderStream } from "../index";

const decoded = (...chunks) =>
  collect(
    streamOf(chunks).pipeThrough(bytesDecoderStream("base64")).pipeThrough(stringDecoderStream()),
  );

test("base64 goes through both streams to text, with no empty chunk", async () => {
  expect(await decoded("a", "GnD", "qQ", "==")).toEqual(["hi", "é"]);
});

test("text that is cut short fails the stream", async () => {
  await expect(decoded("aGnD", "q")).rejects.toThrow('"q" at index 4 ends the text in the middle');
});
