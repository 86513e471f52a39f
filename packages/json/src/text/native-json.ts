// Wraps `JSON.parse` and `JSON.stringify`, so that an engine's limits on nesting and on string
// length cause the same errors in every engine.

import { wellFormedJson } from "@isobase/core/internal";

const BYTE_ORDER_MARK = 0xfeff;

export function tooLongForString(cause?: unknown): Error {
  return new RangeError("Cannot write this much JSON: it is too long for a string (use pack)", {
    cause,
  });
}

/**
 * Whether `error` means that the engine could not nest any deeper. Hermes 0.12 stops at 512 levels
 * (tooling/runtimes/test/react-native.test.ts). Any engine can run out of stack if the caller has
 * already used most of it (walk/walk.test.ts).
 */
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

/** Calls `JSON.stringify` on a tree that `encode` has returned, and that therefore has no cycle. */
export function stringifyNatively(tree: unknown, space?: number | string): string {
  try {
    const json = JSON.stringify(tree, undefined, space);
    return json && wellFormedJson(json);
  } catch (error) {
    if (isTooDeep(error)) throw tooDeepForEngine("write", error);
    // For a string that is too long, Firefox (seen in 153) throws an InternalError instead of a
    // RangeError.
    const { name } = Object(error) as Partial<Error>;
    throw name === "RangeError" || name === "InternalError" ? tooLongForString(error) : error;
  }
}
