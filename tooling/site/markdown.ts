// The manual is written for GitHub. These functions make its links work on the site too.

import { dirname, relative } from "node:path";
import type MarkdownIt from "markdown-it";
import { normalizePath } from "typedoc";
import { repositoryRoot } from "../build/workspace";

/**
 * TypeDoc 0.28 leaves code spans out of a heading's anchor and out of the table of contents. It does
 * read the text of a token's children, which markdown-it ignores in a code span.
 */
export function keepCodeInAnchors(parser: MarkdownIt): void {
  parser.core.ruler.push("code-in-anchors", ({ tokens, Token }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const span of inline.filter(({ type }) => type === "code_inline")) {
      span.children = [Object.assign(new Token("text", "", 0), { content: span.content })];
    }
  });
}

/** TypeDoc links to the home page by its folder, which is a list of files if no server is running. */
export function linkToIndexFile(parser: MarkdownIt): void {
  const normalize = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => normalize(url.replace(/^[./]*\.\/(?=#|$)/, "$&index.html"));
}

/** TypeDoc 0.28 does not resolve the outer link of `[![text](picture)](link)`, but it resolves HTML. */
export function withLinkedPicturesAsHtml(markdown: string): string {
  return markdown.replace(/\[(!\[[^\]]*\]\([^)]*\))\]\(([^)]*)\)/g, '<a href="$2">$1</a>');
}

/**
 * A package's README is also published without the guides, so it names them, as in `docs/install.md`,
 * and does not link to them. This turns those names into links.
 */
export function withLinksToGuides(markdown: string, path: string): string {
  const root = normalizePath(relative(dirname(path), repositoryRoot) || ".");
  return markdown.replace(/(?<!\[)`(docs\/[\w-]+\.md)`(?!\])/g, `[$&](${root}/$1)`);
}
