import { expect, test } from "vitest";
import { fileNameFor } from "./file-name";

test.each([
  ["\n  Trip to Graça\nFriday", "Trip to Graça.tar"],
  ["", "note.tar"],
  ["???", "note.tar"],
  ['../<b>"a\\b": c|d*\t\0e...', "b a b c d e.tar"],
  ["photo\u202egnp", "photo gnp.tar"],
  ["😀".repeat(100), `${"😀".repeat(50)}.tar`],
])("a note with the text %j is saved as %j", (text, name) => {
  expect(fileNameFor(text, "tar")).toBe(name);
});
