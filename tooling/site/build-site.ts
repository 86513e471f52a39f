import {
  Application,
  Converter,
  IndexEvent,
  type ProjectReflection,
  TSConfigReader,
} from "typedoc";
import { addPages } from "./add-pages";
import { findBrokenLinks } from "./broken-links";
import type { Page } from "./pages";
import { indexPages } from "./search";
import { settingsFor } from "./settings";

/** TypeDoc names a module after its file, such as `json/src/node` for `@isobase/json/node`. */
function nameModulesAsImported(project: ProjectReflection): void {
  for (const module of project.children!)
    module.name = `@isobase/${module.name.replace("/src", "")}`;
}

/** Orders the sidebar: first the guides, in the order that they were added, and then the packages. */
function putPackagesLast(project: ProjectReflection): void {
  const packageName = ({ name }: { name: string }): string => (name.startsWith("@") ? name : "");
  project.childrenIncludingDocuments!.sort((a, b) => packageName(a).localeCompare(packageName(b)));
}

/** Writes `pages` and the API reference to `folder`. Throws if a link is broken. */
export async function buildSite(folder: string, pages: Page[]): Promise<void> {
  const app = await Application.bootstrap(settingsFor(pages), [new TSConfigReader()]);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    nameModulesAsImported(context.project);
    addPages(context, pages);
  });
  app.renderer.on(IndexEvent.PREPARE_INDEX, indexPages);

  const project = await app.convert();
  if (!project) throw new Error("Cannot build the site: TypeDoc's errors are above");
  app.validate(project);
  putPackagesLast(project);

  await app.generateDocs(project, folder);
  const broken = findBrokenLinks(folder);
  if (broken.length > 0) throw new Error(`The site has broken links:\n${broken.join("\n")}`);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error("Cannot build the site: TypeDoc's warnings are above");
  }
}
