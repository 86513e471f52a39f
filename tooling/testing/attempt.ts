/** What `run` returns, or the word "throws": for comparing with a peer that words its errors otherwise. */
export function attempt(run: () => unknown): unknown {
  try {
    return run();
  } catch {
    return "throws";
  }
}
