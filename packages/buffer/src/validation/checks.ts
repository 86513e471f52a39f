import { codedError, wrongType } from "./errors";
import { isUint8Array } from "../bytes/guards";

/**
 * The maximum length of a string in V8. We apply this limit on every engine, so that input which
 * fails on Node does not pass in Firefox or Safari. Hermes has a lower limit of its own, 268,435,456.
 */
export const MAX_STRING_LENGTH = 536_870_888;

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) {
    throw codedError(
      Error,
      "STRING_TOO_LONG",
      `Cannot make a string of ${length} characters: the limit is ${MAX_STRING_LENGTH}`,
    );
  }
}

export function checkString(action: string, value: unknown): asserts value is string {
  if (typeof value !== "string") throw wrongType(action, "a string", value);
}

export function checkBytes(action: string, value: unknown): asserts value is Uint8Array {
  if (!isUint8Array(value)) throw wrongType(action, "a Uint8Array", value);
}
