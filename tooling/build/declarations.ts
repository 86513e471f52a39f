// Declarations are bundled, so that a package declares only the types that its entry points use. tsup
// can bundle them too, but writes no declaration maps, which editors need for "go to definition".

import { rollup, type RollupLog } from "rollup";
import { dts } from "rollup-plugin-dts";
import { BUILD_TSCONFIG, repositoryRoot } from "./workspace";

interface DeclarationJob {
  /** The source file of each entry point. */
  entries: Record<string, string>;
  folder: string;
  /** One set of files is written for each extension, such as `d.ts` and `d.cts`. */
  extensions: string[];
  /** The imports that stay imports. The types of all other imports are copied in. */
  external: RegExp[];
}

function isExpected({ code, message }: RollupLog): boolean {
  // The `global` entry point exports nothing.
  if (code === "EMPTY_BUNDLE") return true;
  // The plugin warns that any type shared by two entry points could cause this error for users.
  // tooling/checks/test/installed-alone.large.test.ts checks with the compiler whether one really does.
  return message.includes("TS2742");
}

/** Writes a declaration file and a declaration map for each entry point. */
export async function writeDeclarations(job: DeclarationJob): Promise<void> {
  // `npm test` type-checks all the source once, so the build does not check it again.
  const compilerOptions = { baseUrl: repositoryRoot, noCheck: true };
  const bundle = await rollup({
    input: job.entries,
    external: job.external,
    plugins: [dts({ tsconfig: BUILD_TSCONFIG, compilerOptions, sourcemap: true })],
    onwarn(warning, report) {
      if (!isExpected(warning)) report(warning);
    },
  });
  for (const extension of job.extensions) {
    await bundle.write({
      dir: job.folder,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
      banner: '/// <reference lib="esnext.disposable" />',
      sourcemap: true,
      // TypeScript ignores a declaration map that has the sources' text in it.
      sourcemapExcludeSources: true,
    });
  }
  await bundle.close();
}
