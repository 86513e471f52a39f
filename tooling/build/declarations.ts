// TypeScript emits a declaration file for each module, and Rollup bundles them, so that a package declares
// only the types that its entry points use. tsup could do both steps, but it writes no declaration maps,
// which editors need for "go to definition".

import { dirname, resolve } from "node:path";
import { type Plugin, rollup, type RollupLog } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { type EmittedModule, mapToSources } from "./declaration-maps";
import { BUILD_TSCONFIG } from "./workspace";

interface DeclarationJob {
  /** The source file of each entry point. */
  entries: Record<string, string>;
  folder: string;
  /** One set of files is written for each extension, such as `d.ts` and `d.cts`. */
  extensions: string[];
  /** The imports that stay imports. The types of all other imports are copied in. */
  external: RegExp[];
}

const declarationFileOf = (source: string): string => resolve(source).replace(/\.ts$/, ".d.ts");
const sourceFileOf = (declarations: string): string => declarations.replace(/\.d\.ts$/, ".ts");

function createProgram(sources: string[]): ts.Program {
  const { config } = ts.readConfigFile(BUILD_TSCONFIG, (path) => ts.sys.readFile(path)) as {
    config: object;
  };
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, dirname(BUILD_TSCONFIG));
  const options = {
    ...parsed.options,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
    // `npm test` type-checks all the source once, so the build does not check it again.
    noCheck: true,
  };
  const host = ts.createCompilerHost(options);
  // Doc comments are copied as text. Parsing those of the DOM's and Node's types would only take time.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const ambient = parsed.fileNames.filter((name) => name.endsWith(".d.ts"));
  return ts.createProgram([...sources.map((source) => resolve(source)), ...ambient], options, host);
}

function emitModule(program: ts.Program, source: string): EmittedModule {
  const module = { source, text: "", mappings: "" };
  const { diagnostics } = program.emit(program.getSourceFile(source), (name, text) => {
    if (name.endsWith(".map")) module.mappings = (JSON.parse(text) as EmittedModule).mappings;
    else module.text = text.replace(/\/\/# sourceMappingURL=.*$/, "");
  });
  if (diagnostics.length === 0) return module;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** Gives Rollup each module's declarations from memory, and records them in `emitted` by file name. */
function declarationsFrom(program: ts.Program, emitted: Map<string, EmittedModule>): Plugin {
  return {
    name: "declarations-from-typescript",
    resolveId(specifier, importer) {
      if (!importer) return specifier;
      const options = program.getCompilerOptions();
      const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys);
      return resolvedModule && declarationFileOf(resolvedModule.resolvedFileName);
    },
    load(file) {
      const module = emitModule(program, sourceFileOf(file));
      emitted.set(file, module);
      return module.text;
    },
  };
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
  const emitted = new Map<string, EmittedModule>();
  const inputs = Object.entries(job.entries).map(([name, file]) => [name, declarationFileOf(file)]);
  const bundle = await rollup({
    input: Object.fromEntries(inputs) as Record<string, string>,
    external: job.external,
    plugins: [
      declarationsFrom(createProgram(Object.values(job.entries)), emitted),
      dts({ sourcemap: true }),
      mapToSources(emitted),
    ],
    onwarn(warning, report) {
      if (!isExpected(warning)) report(warning);
    },
  });
  for (const extension of job.extensions) {
    await bundle.write({
      dir: job.folder,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({ name }) => `${name.replace(/\.d$/, "")}-[hash].${extension}`,
      banner: '/// <reference lib="esnext.disposable" />',
      sourcemap: true,
    });
  }
  await bundle.close();
}
