import { basename, dirname } from "node:path";
import {
  type CommentDisplayPart,
  type Context,
  type DeclarationReflection,
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  type ProjectReflection,
} from "typedoc";
import { withLinkedPicturesAsHtml, withLinksToGuides } from "./markdown";
import type { Page } from "./pages";

type Place = ProjectReflection | DeclarationReflection | DocumentReflection;

/** In the results of a search, a changelog comes after the pages that describe the same thing. */
const RELEVANCE_OF_CHANGELOGS = 0.1;

function contentOf({ converter, project }: Context, { path, body }: Page): CommentDisplayPart[] {
  const markdown = withLinkedPicturesAsHtml(withLinksToGuides(body, path));
  const file = new MinimalSourceFile(markdown, normalizePath(path));
  return converter.parseRawComment(file, project.files).content;
}

function addDocument(context: Context, page: Page, parent?: Place): DocumentReflection {
  const owner = parent ?? context.project;
  const document = new DocumentReflection(page.title, owner, contentOf(context, page), {});
  owner.addChild(document);
  context.project.registerReflection(document, undefined, normalizePath(page.path));
  return document;
}

/** A README opens the page that is named in its title: the home page, or a module's page, or a new one. */
function addReadme(context: Context, page: Page): Place {
  const { project } = context;
  const subject = [project, ...project.children!].find(({ name }) => name === page.title);
  if (subject) subject.readme = contentOf(context, page);
  const place = subject ?? addDocument(context, page);
  // As on GitHub, a link to a folder shows the folder's README.
  for (const path of [page.path, dirname(page.path)]) {
    project.files.registerReflectionPath(normalizePath(path), place);
  }
  return place;
}

function addChangelog(context: Context, page: Page, readme: Place | undefined): void {
  const changelog = addDocument(context, { ...page, title: "Changelog" }, readme);
  changelog.relevanceBoost = RELEVANCE_OF_CHANGELOGS;
}

/** Adds the manual to a project that has the reference. A README must come before its changelog. */
export function addPages(context: Context, pages: Page[]): void {
  const readmeByFolder = new Map<string, Place>();
  for (const page of pages) {
    const folder = dirname(page.path);
    switch (basename(page.path)) {
      case "README.md":
        readmeByFolder.set(folder, addReadme(context, page));
        break;
      case "CHANGELOG.md":
        addChangelog(context, page, readmeByFolder.get(folder));
        break;
      default:
        addDocument(context, page);
    }
  }
}
