import { parseArgs } from "node:util";
import { DEFAULT_SCOPE, isScope } from "./scope";

/** Ends the process with a message for the user, and without a stack trace. */
export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function parse(action: string, names: string[]): Record<string, string | undefined> {
  const options = Object.fromEntries(names.map((name) => [name, { type: "string" } as const]));
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return fail(`Cannot ${action}: ${(error as Error).message}`);
  }
}

/** Reads `--scope`, and the options in `otherNames`, from the command line. */
export function readArguments<Name extends string>(
  action: string,
  otherNames: Name[] = [],
): { scope: string } & Partial<Record<Name, string>> {
  const { scope = DEFAULT_SCOPE, ...others } = parse(action, ["scope", ...otherNames]);
  if (!isScope(scope)) {
    fail(
      `Cannot ${action}: --scope must be "@" and a lower-case name, as in @acme, not "${scope}"`,
    );
  }
  return { scope, ...(others as Partial<Record<Name, string>>) };
}
