/**
 * Throws if `condition` is falsy. After the call, TypeScript knows that the condition is true.
 *
 * @param message The error's message. A number is an error code, and is written in hex with at
 *   least three digits, so 10 becomes `0x00a`. The default is `"Assertion failed"`.
 * @throws Error if `condition` is falsy.
 * @example
 * ```ts
 * import { assert } from "@isobase/core";
 *
 * const user = ["Ada"].pop();
 * assert(user !== undefined, "No user");
 * user.length; // => 3
 * assert(user === "Bob", "Wrong user"); // throws: Wrong user
 * ```
 */
export function assert(
  condition: unknown,
  message: string | number = "Assertion failed",
): asserts condition {
  if (condition) return;
  throw new Error(
    typeof message === "number" ? `0x${message.toString(16).padStart(3, "0")}` : message,
  );
}

/**
 * Marks the `default` branch of a `switch` as unreachable. The call compiles only if the `switch`
 * handles every possible value.
 *
 * @param message The error's message. The default is `"Unreachable Case"`.
 * @throws Error whenever it is called. The error's `cause` is `value`.
 * @example
 * ```ts
 * import { unreachableCase } from "@isobase/core";
 *
 * function sides(shape: "triangle" | "square"): number {
 *   switch (shape) {
 *     case "triangle":
 *       return 3;
 *     case "square":
 *       return 4;
 *     default:
 *       return unreachableCase(shape);
 *   }
 * }
 * sides("square"); // => 4
 * ```
 */
export function unreachableCase(value: never, message = "Unreachable Case"): never {
  throw new Error(message, { cause: value });
}
