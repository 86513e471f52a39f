import { parseArgs } from "node:util";
import { DEFAULT_SCOPE, isScope } from "./scope";

/** The type of each option, by its name. An option of type `boolean` takes no value. */
type OptionTypes = Record<string, "string" | "boolean">;

type Values<Types extends OptionTypes> = {
  [Name in keyof Types]?: Types[Name] extends "string" ? string : boolean;
};

const PACKING_OPTIONS = { scope: "string", repository: "string" } as const;

/** Ends the process with a message for the user, and without a stack trace. */
export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function parse<Types extends OptionTypes>(action: string, types: Types): Values<Types> {
  const options = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
  try {
    return parseArgs({ options }).values as Values<Types>;
  } catch (error) {
    return fail(`Cannot ${action}: ${(error as Error).message}`);
  }
}

function isRepositoryUrl(text: string): boolean {
  return URL.canParse(text) && new URL(text).host !== "";
}

/** Reads `--scope`, `--repository`, and the options in `otherTypes`, from the command line. */
export function readArguments<Types extends OptionTypes>(
  action: string,
  otherTypes: Types,
): { scope: string; repository?: string } & Values<Types> {
  const values = parse(action, { ...otherTypes, ...PACKING_OPTIONS });
  const { scope = DEFAULT_SCOPE, repository } = values as Values<typeof PACKING_OPTIONS>;
  if (!isScope(scope)) {
    fail(
      `Cannot ${action}: --scope must be "@" and a lower-case name, as in @acme, not "${scope}"`,
    );
  }
  if (repository !== undefined && !isRepositoryUrl(repository)) {
    fail(
      `Cannot ${action}: --repository must be a URL, as in https://github.com/acme/isobase, not "${repository}"`,
    );
  }
  return { ...(values as Values<Types>), scope };
}
