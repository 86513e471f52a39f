import type { FormatDefinition } from "./format-definition";

/** JSON as everyone else reads and writes it: no string is changed, and bytes are refused. */
export const plainFormat: FormatDefinition = { tags: "never" };
