import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../build/workspace";

/** Returns the code block in the manual whose first line is a comment with this title. */
export function recipe(title: string): string {
  const docs = join(repositoryRoot, "docs");
  const blocks = readdirSync(docs)
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) => [
      ...readFileSync(join(docs, name), "utf8").matchAll(/^```\w+\n(.*?)^```/gms),
    ]);
  const found = blocks.find(([, code]) =>
    ["//", "#"].some((mark) => code.startsWith(`${mark} ${title}\n`)),
  );
  if (!found) throw new Error(`The manual has no recipe called "${title}"`);
  return found[1];
}

/** Parses a `json` block in the manual, without the comment that is its title. */
export function jsonRecipe(title: string): object {
  return JSON.parse(recipe(title).replace(/^.*\n/, "")) as object;
}
