import { parseArgs } from "node:util";
import { DEFAULT_SCOPE, isScope } from "./scope";

/** The type of each option, by its name. An option of type `boolean` takes no value. */
type OptionTypes = Record<string, "string" | "boolean">;

type Values<Types extends OptionTypes> = {
  [Name in keyof Types]?: Types[Name] extends "string" ? string : boolean;
};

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

/** Reads `--scope`, and the options in `otherTypes`, from the command line. */
export function readArguments<Types extends OptionTypes>(
  action: string,
  otherTypes: Types,
): { scope: string } & Values<Types> {
  const values = parse(action, { ...otherTypes, scope: "string" });
  const scope = String(values.scope ?? DEFAULT_SCOPE);
  if (!isScope(scope)) {
    fail(
      `Cannot ${action}: --scope must be "@" and a lower-case name, as in @acme, not "${scope}"`,
    );
  }
  return { ...(values as Values<Types>), scope };
}
