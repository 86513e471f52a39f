/** Node's ports keep the process alive unless told not to. Browsers' have neither method. */
type Port = MessagePort & { ref?(): void; unref?(): void };

let post: ((callback: () => void) => void) | undefined;

/** Calls `callback` in a later turn of the event loop, leaving room for rendering. */
export function onSafeTurn(callback: () => void): void {
  setTimeout(callback);
}

/** Calls `callback` in a later turn, without `setTimeout`'s 4 ms clamp. It must always be the same. */
export function onNextTurn(callback: () => void): void {
  (post ??= openChannel(callback))(callback);
}

function openChannel(callback: () => void): typeof onSafeTurn {
  // workerd delivers messages in microtasks, so a chain of them would starve everything else.
  if ((globalThis.navigator as Navigator | undefined)?.userAgent === "Cloudflare-Workers")
    return onSafeTurn;
  try {
    const channel = new MessageChannel();
    const receiver: Port = channel.port1;
    let inFlight = 0;
    receiver.onmessage = () => {
      if (--inFlight === 0) receiver.unref?.();
      callback();
    };
    return () => {
      if (inFlight++ === 0) receiver.ref?.();
      channel.port2.postMessage(0);
    };
  } catch {
    // React Native has no MessageChannel, and some edge runtimes have one that throws.
    return onSafeTurn;
  }
}
