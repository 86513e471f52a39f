import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "../../testing/run";

export const compilers = ["typescript-oldest", "typescript", "typescript-newest"] as const;

/** Compiles `files` strictly, libraries included, with no ambient types. Rejects with the errors. */
export function compile(
  compiler: (typeof compilers)[number],
  folder: string,
  files: string[],
  options: object,
): Promise<string> {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    types: [],
    skipLibCheck: false,
    ...options,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  const tsc = fileURLToPath(new URL(`../node_modules/${compiler}/bin/tsc`, import.meta.url));
  return run(folder, process.execPath, [tsc]);
}
