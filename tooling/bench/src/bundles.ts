import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync } from "esbuild";
import type { Job } from "./case";

const here = fileURLToPath(new URL(".", import.meta.url));
const dist = join(here, "../dist");

/**
 * The empty tsconfig turns off the repository's `paths`, so `@isobase/*` resolves to the built
 * packages.
 */
const againstBuiltPackages = {
  absWorkingDir: here,
  bundle: true,
  format: "esm",
  tsconfigRaw: "{}",
} as const;

export function buildForNode(entry: string): string {
  const outfile = join(dist, "node", entry.replace(/\.[jt]s$/, ".js").replace(/.*\//, ""));
  buildSync({
    ...againstBuiltPackages,
    entryPoints: [entry],
    outfile,
    platform: "node",
    external: ["@isobase/*", "@exodus/*", "devalue", "ioredis", "rate-limiter-flexible"],
    banner: {
      js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    },
  });
  return outfile;
}

function textOf(options: BuildOptions): string {
  return buildSync({ ...againstBuiltPackages, ...options, write: false }).outputFiles[0].text;
}

/**
 * Bundles the third-party libraries into a script, with `module` in place of both the `buffer`
 * package and the global `Buffer`. The script exposes the libraries as the global `globalName`.
 */
function librariesOn(module: string, globalName: string): string {
  const shim = join(dist, `${globalName}.js`);
  writeFileSync(shim, 'export { Buffer } from "buffer";');
  const script = textOf({
    entryPoints: ["cases/library-work.ts"],
    format: "iife",
    globalName,
    alias: { buffer: module },
    inject: [shim],
    define: { global: "globalThis" },
  });
  return `${script}\nglobalThis.${globalName} = ${globalName};`;
}

/** Bundles the browser suite, and returns the folder that contains the page's `main.js`. */
export function buildForBrowsers(): string {
  const folder = join(dist, "browser");
  mkdirSync(folder, { recursive: true });
  const scripts = {
    "on-ours.js": librariesOn("@isobase/buffer/polyfill", "librariesOnOurs"),
    "on-peer.js": librariesOn("buffer/index.js", "librariesOnPeer"),
    "suite.js": textOf({ entryPoints: ["suites/browser.ts"], define: { global: "globalThis" } }),
  };
  for (const [name, text] of Object.entries(scripts)) writeFileSync(join(folder, name), text);
  writeFileSync(
    join(folder, "main.js"),
    Object.keys(scripts)
      .map((name) => `import "./${name}";`)
      .join(""),
  );
  return folder;
}

/**
 * Bundles the Hermes suite without the packages that it imports. Metro adds those, as it would in
 * an app.
 */
export function sourceForHermes(job: Job): string {
  return textOf({
    entryPoints: ["suites/hermes.ts"],
    packages: "external",
    define: { JOB: JSON.stringify(job) },
  });
}
