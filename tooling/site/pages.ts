import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../build/workspace";
import { manualFiles } from "../release/manual";

export interface Page {
  path: string;
  title: string;
  /** The Markdown after the title. TypeDoc prints the title itself. */
  body: string;
}

function readPage(path: string): Page {
  const text = readFileSync(path, "utf8");
  const [firstLine] = text.split("\n");
  return { path, title: firstLine.replace(/^# |`/g, ""), body: text.slice(firstLine.length) };
}

/** Reads every page of the manual. The guides are first, in the README's order. */
export function readPages(): Page[] {
  const home = readFileSync(join(repositoryRoot, "README.md"), "utf8");
  const files = [...manualFiles().filter((file) => file.endsWith(".md")), "LICENSE"];
  const placeInList = (file: string): number => home.lastIndexOf(`](${file})`);
  const guides = files
    .filter((file) => file.startsWith("docs/") && placeInList(file) >= 0)
    .sort((a, b) => placeInList(a) - placeInList(b));
  return [...new Set([...guides, ...files])].map((file) => readPage(join(repositoryRoot, file)));
}
