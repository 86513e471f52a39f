import { Blob as FetchBlob, File as FetchFile } from "node-fetch";
import { expect, test } from "vitest";
import { collect } from "#testing/chunks";
import { pack, packStream, unpack } from "../index";

test("node-fetch's Blobs go through packStream, and an archive in one opens", async () => {
  const value = {
    blob: new FetchBlob(["hi"]),
    file: new FetchFile(["ho"], "a.txt", { lastModified: 5 }),
  };
  expect(() => pack(value)).toThrow("use packStream");
  const { blob, file } = await unpack(new FetchBlob(await collect(packStream(value))));
  expect([await blob.text(), await file.text(), file.name, file.lastModified]).toEqual([
    "hi",
    "ho",
    "a.txt",
    5,
  ]);
});
