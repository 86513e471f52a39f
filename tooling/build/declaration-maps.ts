// A bundled declaration file has two maps behind it. Rollup's map says which line of a module's
// declarations each line came from, and TypeScript's map says where each name on that line is in the source.
// rollup-plugin-dts 6.5.1 can combine them, but loses the members of classes and interfaces, as
// tooling/checks/test/source-maps.large.test.ts shows. So they are combined here, line by line.

import { resolve } from "node:path";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { OutputAsset, Plugin } from "rollup";
import { relativePath } from "./source-maps";

/** What TypeScript emitted for one source file. */
export interface EmittedModule {
  source: string;
  text: string;
  /** The `mappings` field of its declaration map. */
  mappings: string;
}

/** Combines Rollup's `mappings` for a bundle with TypeScript's for each of the `modules` in the bundle. */
function combine(mappings: string, modules: EmittedModule[]): string {
  const decoded = modules.map(({ text, mappings }) => ({
    lines: text.split("\n"),
    segments: decode(mappings),
  }));
  const combineLine = (bundled: SourceMapSegment[]): SourceMapSegment[] => {
    const origin = bundled.find((segment) => segment.length !== 1);
    if (!origin) return [];
    const [, moduleIndex, line] = origin;
    const { lines, segments } = decoded[moduleIndex];
    // Bundling removes this word from the start of each declaration.
    const removed = lines[line].startsWith("export ") ? "export ".length : 0;
    return (segments[line] ?? []).map(([column, , sourceLine, sourceColumn]) => [
      Math.max(column - removed, 0),
      moduleIndex,
      sourceLine!,
      sourceColumn!,
    ]);
  };
  return encode(decode(mappings).map(combineLine));
}

/** Rewrites each map that Rollup is about to write, so that it points to the TypeScript sources. */
export function mapToSources(emitted: Map<string, EmittedModule>): Plugin {
  const rewrite = (asset: OutputAsset, folder: string): void => {
    const map = JSON.parse(asset.source as string) as { sources: string[]; mappings: string };
    const modules = map.sources.map((file) => emitted.get(resolve(folder, file))!);
    asset.source = JSON.stringify({
      version: 3,
      file: asset.fileName.replace(/\.map$/, ""),
      sources: modules.map(({ source }) => relativePath(resolve(folder, asset.fileName), source)),
      names: [],
      mappings: combine(map.mappings, modules),
    });
  };
  return {
    name: "map-to-sources",
    generateBundle({ dir }, files) {
      for (const file of Object.values(files)) if (file.type === "asset") rewrite(file, dir!);
    },
  };
}
