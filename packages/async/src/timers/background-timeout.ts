import { runInRootZone } from "../zones";
import { setLongTimeout, type TimeoutHandle } from "./long-timeout";

/**
 * Starts a timeout that only frees memory, and returns a function that cancels it. Node can exit,
 * and an Angular application can become stable, while the timeout is pending.
 */
export function startBackgroundTimeout(callback: () => void, timeoutMs: number): () => void {
  let current: TimeoutHandle;
  // On Cloudflare Workers, `clearTimeout` cannot cancel a timer that another request has set.
  let isCancelled = false;

  function track(handle: TimeoutHandle): void {
    current = handle;
    (handle as { unref?(): void }).unref?.();
  }

  runInRootZone(() => setLongTimeout(() => isCancelled || callback(), timeoutMs, track));
  return () => {
    isCancelled = true;
    clearTimeout(current);
  };
}
