// The settings of tsup that every build shares.

import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";
import { type Platform, repositoryRoot, sourceExtensions } from "./workspace";

const shared: Options = {
  tsconfig: join(repositoryRoot, "tooling/build/tsconfig.json"),
  target: "es2022",
  platform: "neutral",
  // Everything but the package's own files stays an import.
  external: [/^(@|node:|events\/|hash-wasm\/)/],
  removeNodeProtocol: false,
  splitting: false,
  silent: true,
};

export function clearDist(directory: string): void {
  rmSync(join(directory, "dist"), { recursive: true, force: true });
}

export function codeOptions(platform: Platform, format: "esm" | "cjs"): Options {
  return {
    ...shared,
    format,
    outDir: `dist/${platform}/${format}`,
    esbuildOptions(options) {
      options.resolveExtensions = sourceExtensions[platform];
      // Only for this platform does esbuild list the exports so that Node's `import` finds them.
      if (format === "cjs") options.platform = "node";
    },
  };
}

export const typeOptions: Options = {
  ...shared,
  format: ["esm", "cjs"],
  outDir: "dist/types",
  dts: {
    only: true,
    banner: '/// <reference lib="esnext.disposable" />',
    // tsup would resolve `paths` from the package's folder. `tsc` checks the source once, for all.
    compilerOptions: { baseUrl: repositoryRoot, noCheck: true },
  },
};
