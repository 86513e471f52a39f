import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Deferred } from "@isobase/async";
import { expect, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { inCallOrder } from "./save-order";

const save = (realPath, text) =>
  inCallOrder(realPath, (target, commit) => commit(async () => writeFileSync(target, text)));

/**
 * Saves to `later` completely while an earlier call is still finding out that its path is
 * `earlier`.
 */
async function saveOutOfOrder(earlier, later) {
  const slowLinks = new Deferred();
  const first = save(slowLinks.promise, "first");
  await save(Promise.resolve(later), "second");
  await nextTurn();
  slowLinks.resolve(earlier);
  await first;
}

test("the later call wins if the earlier call is slower to follow its links", async () => {
  const path = join(folderForTest(), "file");
  await saveOutOfOrder(path, path);
  expect(readFileSync(path, "utf8")).toBe("second");
});

test("names that differ in case end up as if they were written in the order of the calls", async () => {
  const [ours, reference] = [folderForTest(), folderForTest()];
  const names = ["Data.json", "data.json"];
  for (const folder of [ours, reference]) writeFileSync(join(folder, names[0]), "old");
  await saveOutOfOrder(join(ours, names[0]), join(ours, names[1]));
  writeFileSync(join(reference, names[0]), "first");
  writeFileSync(join(reference, names[1]), "second");
  const contentsOf = (folder) => names.map((name) => readFileSync(join(folder, name), "utf8"));
  expect(contentsOf(ours)).toEqual(contentsOf(reference));
});
