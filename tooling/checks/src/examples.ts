import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { readPackages, repositoryRoot } from "../../build/workspace";

export interface Example {
  /** The file and line, as a name that suits a file. */
  name: string;
  source: string;
}

function markdownFiles(): string[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(join(repositoryRoot, folder)).map((name) => join(repositoryRoot, folder, name));
  const readmeFolders = [repositoryRoot, ...readPackages().map(({ directory }) => directory)];
  return [
    ...readmeFolders.map((folder) => join(folder, "README.md")),
    ...inFolder("docs").filter((path) => path.endsWith(".md")),
  ];
}

function sourceFiles(): string[] {
  return readPackages().flatMap(({ directory, modules }) =>
    modules.map((module) => join(directory, "src", module)),
  );
}

/**
 * Every `ts` block in the manual, and in the packages' doc comments. The files of docs/sync.md import
 * each other, so they are left to tooling/runtimes/test/sync.test.ts.
 */
export function readExamples(): Example[] {
  return [...markdownFiles(), ...sourceFiles()].flatMap((path) => {
    const content = readFileSync(path, "utf8");
    const text = path.endsWith(".ts") ? content.replace(/^ +\* ?/gm, "") : content;
    return [...text.matchAll(/^```(?:ts|typescript)\n(?!\/\/ sync\/)(.*?)^```/gms)].map(
      ({ 1: source, index }) => ({
        name: `${relative(repositoryRoot, path).replace(/\W+/g, "-")}-${text.slice(0, index).split("\n").length}`,
        source,
      }),
    );
  });
}

/** Turns `value; // => expected` and `call(); // throws: message` into assertions. */
export function withAssertions(source: string): string {
  const checked = source
    .replace(/^(.+); \/\/ => (.+)$/gm, "check.deepStrictEqual($1, $2);")
    .replace(
      /^(.+); \/\/ throws: (.+)$/gm,
      (_, call: string, message: string) =>
        `check.throws(() => ${call}, (error) => error.message.includes(${JSON.stringify(message)}));`,
    );
  if (/\/\/ (=>|throws:)/.test(checked))
    throw new Error("A claim must share a line with its statement");
  return `import check from "node:assert";\n${checked}`;
}
