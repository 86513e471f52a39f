import type { Parsed } from "./parsed";
import { parseNatively } from "./text/native-json";

/** The value of plain JSON text, or `undefined` for anything else. A byte-order mark is ignored. */
export function safelyParseJSON(text: string): Parsed {
  try {
    return typeof text === "string" ? parseNatively(text) : undefined;
  } catch {
    return undefined;
  }
}
