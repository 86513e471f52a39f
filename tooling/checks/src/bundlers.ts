import { join } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";

export interface Job {
  /** A folder with a `main.js`. */
  root: string;
  /** Where the bundled `main.js` goes. */
  out: string;
  /** Extra options, in the bundler's own format. */
  settings?: object;
}

export function warningCollector(warnings: string[]): vite.Logger {
  const collect = (message: string): void => void warnings.push(message);
  return { ...vite.createLogger("silent"), warn: collect, warnOnce: collect, error: collect };
}

/** Each function bundles for browsers with the bundler's default settings, and returns the warnings. */
export const bundlers: Record<string, (job: Job) => Promise<string[]>> = {
  async esbuild({ root, out, settings }) {
    const { warnings } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: ["main.js"],
      outdir: out,
      bundle: true,
      splitting: true,
      format: "esm",
      logLevel: "silent",
      ...settings,
    });
    return warnings.map(({ text }) => text);
  },

  async rollup({ root, out, settings }) {
    const warnings: string[] = [];
    const build = await rollup({
      input: join(root, "main.js"),
      plugins: [nodeResolve(), commonjs()],
      ...settings,
      onwarn: ({ message }) => warnings.push(message),
    });
    await build.write({ dir: out });
    await build.close();
    return warnings;
  },

  async vite({ root, out, settings }) {
    const warnings: string[] = [];
    await vite.build({
      root,
      configFile: false,
      customLogger: warningCollector(warnings),
      ...settings,
      build: {
        outDir: out,
        emptyOutDir: true,
        rolldownOptions: { input: join(root, "main.js"), output: { entryFileNames: "main.js" } },
      },
    });
    return warnings;
  },

  webpack({ root, out, settings }) {
    const options: webpack.Configuration = {
      mode: "production",
      context: root,
      entry: "./main.js",
      output: { path: out, publicPath: "/" },
      ...settings,
    };
    return new Promise((resolve, reject) => {
      webpack(options, (error, stats) => {
        if (error || stats!.hasErrors()) reject(error ?? new Error(stats!.toString("errors-only")));
        else resolve(stats!.compilation.warnings.map(({ message }) => message));
      });
    });
  },
};
