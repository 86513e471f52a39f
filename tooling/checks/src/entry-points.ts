import { readPackages, subpathOf } from "../../build/workspace";

const NOT_FOR_IMPORTING = ["internal", "global"];

/** The specifier of every entry point that users import from, such as `@isobase/json/node`. */
export const publicEntryPoints: string[] = readPackages().flatMap((pkg) =>
  pkg.entryPoints
    .filter((entryPoint) => !NOT_FOR_IMPORTING.includes(entryPoint))
    .map((entryPoint) => `@isobase/${subpathOf(pkg, entryPoint)}`),
);

/** The source of a module that makes the compiler check the types of every public entry point. */
export const IMPORT_EVERYTHING: string = publicEntryPoints
  .map((specifier, index) => `export * as entry${index} from "${specifier}";`)
  .join("\n");
