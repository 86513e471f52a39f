import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";

/** Returns the value of each attribute in `markup` whose name matches `names`. */
function attributes(markup: string, names: string): string[] {
  return markup.match(new RegExp(`(?<=<\\w[^<>]* (?:${names})=")[^"]+`, "g")) ?? [];
}

/** Describes each link and picture in a built site that leads to no file in it, or to no anchor. */
export function findBrokenLinks(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => ({
      path,
      url: pathToFileURL(path).href,
      markup: /\.(html|svg)$/.test(path) ? readFileSync(path, "utf8") : "",
    }));
  const targets = new Set(
    files.flatMap(({ url, markup }) => [
      url,
      ...attributes(markup, "id").map((id) => new URL(`#${id}`, url).href),
    ]),
  );
  const isBroken = ({ protocol, href }: URL): boolean =>
    protocol === "file:" && !targets.has(href.replace(/#$/, ""));

  return files.flatMap(({ path, url, markup }) =>
    [...new Set(attributes(markup, "href|src"))]
      .filter((link) => isBroken(new URL(link, url)))
      .map((link) => `${relative(folder, path)} links to ${link}`),
  );
}
