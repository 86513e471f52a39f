import type { FormatDefinition } from "./format-definition";

/**
 * Ordinary JSON, as other tools read and write it. No string is changed, and writing bytes throws.
 */
export const plainFormat: FormatDefinition = { tags: "never" };
