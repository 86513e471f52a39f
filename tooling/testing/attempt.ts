/**
 * Returns the result of `run`, or the string `"throws"` if it throws. Use it to compare our code
 * with another library whose error messages differ from ours.
 */
export function attempt(run: () => unknown): unknown {
  try {
    return run();
  } catch {
    return "throws";
  }
}
