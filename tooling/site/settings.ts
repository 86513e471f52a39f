import { join } from "node:path";
import type MarkdownIt from "markdown-it";
import { normalizePath, OptionDefaults, type TypeDocOptions } from "typedoc";
import { readPackages, repositoryRoot } from "../build/workspace";
import { isPublic } from "../checks/src/entry-points";
import { keepCodeInAnchors, linkToIndexFile } from "./markdown";
import type { Page } from "./pages";

function entryFiles(): string[] {
  return readPackages().flatMap(({ directory, entryPoints }) =>
    entryPoints.filter(isPublic).map((name) => normalizePath(join(directory, `src/${name}.ts`))),
  );
}

function languagesOfCodeBlocks(pages: Page[]): string[] {
  return pages.flatMap(({ body }) => body.match(/(?<=^ *```)\w+/gm) ?? []);
}

/** Returns TypeDoc's options for a site with these pages. */
export function settingsFor(pages: Page[]): TypeDocOptions {
  return {
    name: "isobase",
    // add-pages.ts adds the README, like every other page.
    readme: "none",
    entryPoints: entryFiles(),
    tsconfig: join(repositoryRoot, "tooling/site/tsconfig.reference.json"),
    // `npm test` checks the types.
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: "Warn",
    disableSources: true,

    searchInComments: true,
    includeHierarchySummary: false,
    sortEntryPoints: false,
    navigation: { includeFolders: false },
    headings: { readme: true, document: true },
    highlightLanguages: [...OptionDefaults.highlightLanguages, ...languagesOfCodeBlocks(pages)],
    customCss: join(repositoryRoot, "tooling/site/style.css"),
    customJs: join(repositoryRoot, "tooling/site/search-box.js"),
    markdownItLoader: (parser: MarkdownIt) => parser.use(keepCodeInAnchors).use(linkToIndexFile),
  };
}
