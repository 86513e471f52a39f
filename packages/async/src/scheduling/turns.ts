import { setOrderedTimeout } from "./ordered-timeout";
import { realmWide } from "./realm-wide";

/** Calls `run(id)` in a later turn of the event loop. Every call passes the same `run`. */
type RequestTurn = (run: (id: number) => void, id: number) => void;

/** What a host may have. Reading these from the global object also keeps bundlers from warning. */
interface Host {
  EdgeRuntime?: string;
  MessageChannel?: typeof MessageChannel;
  navigator?: { userAgent?: string };
  setImmediate?: RequestTurn;
}

/** A turn that leaves room for rendering. */
export const onSafeTurn: RequestTurn = (run, id) => setOrderedTimeout(() => run(id));

/** The next turn, without `setTimeout`'s 4 ms clamp where the host has a way around it. */
export const onNextTurn: RequestTurn = (run, id) => {
  realmWide("nextTurn", () => fastestTurn(run))(run, id);
};

function fastestTurn(run: (id: number) => void): RequestTurn {
  const host = globalThis as Host;
  const channel = openChannel(host);
  if (!channel) return onSafeTurn;

  // A port like Node's keeps the process alive, and gives every message the async context of whoever
  // opened it. React Native has a `setImmediate` too, but that one is a microtask.
  if ("unref" in channel.port1) {
    channel.port1.close();
    return (...turn) => (host.setImmediate ?? onSafeTurn)(...turn);
  }
  channel.port1.onmessage = ({ data: id }: MessageEvent<number>) => run(id);
  return (_, id) => channel.port2.postMessage(id);
}

function openChannel(host: Host): MessageChannel | undefined {
  // workerd delivers messages in microtasks, so a chain of them would starve everything else. Next's
  // edge runtime logs a warning before it refuses a channel.
  if (host.navigator?.userAgent === "Cloudflare-Workers" || host.EdgeRuntime) return undefined;
  try {
    return new host.MessageChannel!();
  } catch {
    // React Native has none, and some edge runtimes have one that throws.
    return undefined;
  }
}
