import { realpathSync } from "node:fs";
import ts from "typescript";

export interface Exported {
  name: string;
  isValue: boolean;
  /** An expression for each value that a user can get from it: a function's result, or a class's members. */
  results: string[];
}

/** Declares what the expressions in `results` use. `call` has the return types of up to three overloads. */
export const RESULT_HELPERS = `
  type Overloads<A, B, C> = { (...args: never): A; (...args: never): B; (...args: never): C };
  declare function call<F>(callee: F): F extends Overloads<infer A, infer B, infer C> ? [A, B, C] : never;
  declare function create<Made>(type: abstract new (...args: any) => Made): Made;`;

function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  if (!valueDeclaration || !/^[a-z]\w*$/i.test(name)) return false;
  const flags = ts.getCombinedModifierFlags(valueDeclaration);
  return !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

function resultsOf(checker: ts.TypeChecker, type: ts.Type, value: string): string[] {
  const membersOf = (owner: ts.Type, of: string): string[] =>
    owner
      .getProperties()
      .filter(isPublic)
      .map((member) => {
        const isMethod = checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
        return isMethod ? `call(${of}.${member.name})` : `${of}.${member.name}`;
      });

  if (type.getCallSignatures().length > 0) return [`call(${value})`];
  const [constructor] = type.getConstructSignatures();
  if (!constructor) return [];
  const instance = `create(${value})`;
  const flags = constructor.declaration && ts.getCombinedModifierFlags(constructor.declaration);
  if (flags && flags & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return membersOf(type, value);
  return [instance, ...membersOf(type, value), ...membersOf(constructor.getReturnType(), instance)];
}

/** Lists a declaration file's exports. The expressions assume that the file is imported as `library`. */
export function exportsOf(path: string): Exported[] {
  const file = realpathSync(path);
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2022.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.getExportsOfModule(module).map((exported) => {
    const { name, flags } = exported;
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value);
    const type = checker.getTypeOfSymbol(symbol);
    return { name, isValue, results: isValue ? resultsOf(checker, type, `library.${name}`) : [] };
  });
}
