import { readFileSync } from "node:fs";
import ts from "typescript";

/** Returns the specifier of everything that a file imports, whether values or types. */
export function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
  return importedFiles.map(({ fileName }) => fileName);
}
