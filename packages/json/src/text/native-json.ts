// The engine's own JSON, with its limits told in the same words everywhere.

import { wellFormedJson } from "@isobase/core/internal";

const BYTE_ORDER_MARK = 0xfeff;

export function tooLongForString(cause?: unknown): Error {
  return new RangeError("Cannot write this much JSON: it is too long for a string (use pack)", {
    cause,
  });
}

/** Hermes stops at 512 levels. Any engine may run out of stack, if the caller has used most of it. */
function isTooDeep(error: unknown): boolean {
  return (
    error instanceof Error &&
    error.name !== "SyntaxError" &&
    /nesting level|call stack|recursion/.test(error.message)
  );
}

function tooDeepForEngine(action: string, cause: unknown): Error {
  return new RangeError(`Cannot ${action} JSON that is nested deeper than this engine allows`, {
    cause,
  });
}

/** `JSON.parse` that ignores a byte-order mark. */
export function parseNatively(text: string): unknown {
  try {
    return JSON.parse(text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text);
  } catch (error) {
    throw isTooDeep(error) ? tooDeepForEngine("read", error) : error;
  }
}

/** `JSON.stringify` of a tree that has been encoded, and so has no cycle. */
export function stringifyNatively(tree: unknown, space?: number | string): string {
  try {
    const json = JSON.stringify(tree, undefined, space);
    return json && wellFormedJson(json);
  } catch (error) {
    if (isTooDeep(error)) throw tooDeepForEngine("write", error);
    // Firefox calls too long a string an InternalError.
    const { name } = Object(error) as Partial<Error>;
    throw name === "RangeError" || name === "InternalError" ? tooLongForString(error) : error;
  }
}
