import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync } from "esbuild";
import type { Job } from "./case";

const here = fileURLToPath(new URL(".", import.meta.url));
const dist = join(here, "../dist");

/** Without the repository's `paths`, imports of isobase reach the built packages. */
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

/** The libraries as a script in which `buffer`, and every use of the global, is the given module. */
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

/** Returns the folder that has the page's `main.js`. */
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

/** The suite alone. Metro bundles the packages, as it would for an app. */
export function sourceForHermes(job: Job): string {
  return textOf({
    entryPoints: ["suites/hermes.ts"],
    packages: "external",
    define: { JOB: JSON.stringify(job) },
  });
}
