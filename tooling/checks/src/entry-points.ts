import { readPackages, subpathOf } from "../../build/workspace";

const NOT_FOR_IMPORTING = ["internal", "global"];

/** Whether users import names from this entry point, such as `index` or `node`. */
export function isPublic(entryPoint: string): boolean {
  return !NOT_FOR_IMPORTING.includes(entryPoint);
}

/** The specifier of every entry point that users import from, such as `@isobase/json/node`. */
export const publicEntryPoints: string[] = readPackages().flatMap((pkg) =>
  pkg.entryPoints.filter(isPublic).map((entryPoint) => `@isobase/${subpathOf(pkg, entryPoint)}`),
);

/** The source of a module that makes the compiler check the types of every public entry point. */
export const IMPORT_EVERYTHING: string = publicEntryPoints
  .map((specifier, index) => `export * as entry${index} from "${specifier}";`)
  .join("\n");
