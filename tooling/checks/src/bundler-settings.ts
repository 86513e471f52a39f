import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import alias from "@rollup/plugin-alias";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transformSync } from "esbuild";
import webpack from "webpack";
import { recipe } from "../../testing/recipes";

const TOOLS: Record<string, unknown> = {
  "@rollup/plugin-alias": alias,
  "@rollup/plugin-commonjs": commonjs,
  "@rollup/plugin-node-resolve": { nodeResolve },
  webpack,
};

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
