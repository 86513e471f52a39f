import { EventEmitter } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { readPackages, repositoryRoot } from "../build/workspace";
import { isPublic } from "../checks/src/entry-points";

const packages = readPackages();
const publicEntries = ({ directory, entryPoints }) =>
  entryPoints.filter(isPublic).map((name) => join(directory, `src/${name}.ts`));

let program;
beforeAll(() => {
  const { config } = ts.readConfigFile(join(repositoryRoot, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, repositoryRoot);
  program = ts.createProgram(packages.flatMap(publicEntries), {
    ...options,
    baseUrl: repositoryRoot,
  });
});

/** What a user can hover over: each export, each public member of a class, and each option. */
function hoverable(entry) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const hasMembers = symbol.flags & ts.SymbolFlags.Class || /Options$/.test(symbol.name);
    const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    // Symbol keys are private or the language's, and Node's manual has the emitter's own methods.
    const isOurs = ({ name }) => !name.startsWith("__@") && !(name in EventEmitter.prototype);
    return [symbol, ...members.filter(isOurs)].map((each) => ({
      name: `${exported.name}${each === symbol ? "" : `.${each.name}`}`,
      hasComment: each.getDocumentationComment(checker).length > 0,
      needsExample:
        each === symbol && !!(each.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function)),
      hasExample: each.getJsDocTags(checker).some(({ name }) => name === "example"),
      parameters: each.declarations.flatMap((declaration) => declaration.parameters ?? []),
    }));
  });
}

describe.each(packages)("$name", (pkg) => {
  const src = join(pkg.directory, "src");

  test("has each test beside what it tests, and named after it", () => {
    const tests = readdirSync(src, { recursive: true }).filter((path) =>
      /\.test(-d)?\.ts$/.test(path),
    );
    const subjectOf = (path) =>
      join(src, path.replace(/(\.node)?(\.large)?\.test(-d)?\.ts$/, ".ts"));
    expect(tests).not.toEqual([]);
    expect(tests.filter((path) => !existsSync(subjectOf(path)))).toEqual([]);
  });

  test("has an example for every function and class that it exports", () => {
    const all = publicEntries(pkg).flatMap(hoverable);
    const lacking = all.filter(({ needsExample, hasExample }) => needsExample && !hasExample);
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  test("has a doc comment on all that it exports, and a name for every parameter", () => {
    const all = publicEntries(pkg).flatMap(hoverable);
    const isNamed = ({ parameters }) => parameters.every(({ name }) => ts.isIdentifier(name));
    expect(all).not.toEqual([]);
    expect(
      all
        .filter((each) => !each.hasComment || !isNamed(each))
        .map(({ name }) => name)
        .join(" "),
    ).toBe("");
  });
});
