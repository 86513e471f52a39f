import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import alias from "@rollup/plugin-alias";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transformSync } from "esbuild";
import webpack from "webpack";
import { repositoryRoot } from "../../build/workspace";

const TOOLS: Record<string, unknown> = {
  "@rollup/plugin-alias": alias,
  "@rollup/plugin-commonjs": commonjs,
  "@rollup/plugin-node-resolve": { nodeResolve },
  webpack,
};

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

/** Evaluates a bundler's configuration from the manual in `project`. `TOOLS` need not be installed there. */
export function settingsOf(title: string, project: string): object {
  const inProject = createRequire(join(project, "config.js"));
  const load = (name: string): unknown => TOOLS[name] ?? inProject(name);
  const require = Object.assign(load, { resolve: inProject.resolve });
  const module: { exports: { default?: object } } = { exports: {} };
  const { code } = transformSync(recipe(title), { format: "cjs" });
  (runInThisContext(`(require, module) => { ${code} }`) as (...args: unknown[]) => void)(
    require,
    module,
  );
  return module.exports.default ?? module.exports;
}
