import { setOrderedTimeout } from "./ordered-timeout";
import { realmWide } from "./realm-wide";

/** Calls `run(id)` in a later iteration of the event loop. Every call must pass the same `run`. */
type RequestMacrotask = (run: (id: number) => void, id: number) => void;

/**
 * Globals that only some runtimes have. Reading them from `globalThis` also avoids bundler
 * warnings.
 */
interface Host {
  EdgeRuntime?: string;
  MessageChannel?: typeof MessageChannel;
  navigator?: { userAgent?: string };
  setImmediate?: RequestMacrotask;
}

/** Uses `setTimeout`, which gives a browser time to render between tasks. */
export const requestSafeMacrotask: RequestMacrotask = (run, id) => setOrderedTimeout(() => run(id));

/**
 * Uses the fastest way that the runtime has, which avoids the 4 ms minimum delay of `setTimeout`.
 */
export const requestFastMacrotask: RequestMacrotask = (run, id) => {
  realmWide("nextTurn", () => chooseFastest(run))(run, id);
};

function chooseFastest(run: (id: number) => void): RequestMacrotask {
  const host = globalThis as Host;
  const channel = openChannel(host);
  if (!channel) return requestSafeMacrotask;

  // A port with `unref` is like Node's: it would keep the process alive, and give every task the
  // async context of the code that opened the channel (see macrotask.node.test.ts). Use
  // `setImmediate` there. Do not use it elsewhere, because React Native's `setImmediate` is a
  // microtask.
  if ("unref" in channel.port1) {
    channel.port1.close();
    return (...args) => (host.setImmediate ?? requestSafeMacrotask)(...args);
  }
  channel.port1.onmessage = ({ data: id }: MessageEvent<number>) => run(id);
  return (_, id) => channel.port2.postMessage(id);
}

function openChannel(host: Host): MessageChannel | undefined {
  // workerd delivers messages as microtasks, so a chain of tasks would block timers and I/O. Next's
  // edge runtime logs a warning and then throws when a channel is created. See workerd.test.ts and
  // next.test.ts in tooling/runtimes/test.
  if (host.navigator?.userAgent === "Cloudflare-Workers" || host.EdgeRuntime) return undefined;
  try {
    return new host.MessageChannel!();
  } catch {
    // React Native has no MessageChannel, and in some edge runtimes its constructor throws.
    return undefined;
  }
}
