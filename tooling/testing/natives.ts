const NATIVES: [owner: object, name: string][] = [
  [Uint8Array, "fromBase64"],
  [Uint8Array, "fromHex"],
  [Uint8Array.prototype, "toBase64"],
  [Uint8Array.prototype, "toHex"],
  [String.prototype, "isWellFormed"],
  [globalThis, "TextDecoder"],
  [globalThis, "TextEncoder"],
];

/**
 * Disables the built-in codecs that React Native may lack, and returns a function that restores
 * them.
 *
 * @param names Selects the codecs to disable. By default all of them are disabled.
 */
export function removeNatives(names = /./): () => void {
  const natives = NATIVES.filter(([, name]) => names.test(name));
  const saved = natives.map(([owner, name]) => Object.getOwnPropertyDescriptor(owner, name));
  // Set each one to `undefined`. Deleting a built-in's method would make all its other methods
  // slower in V8.
  natives.forEach(([owner, name], index) => {
    if (saved[index]) Object.defineProperty(owner, name, { value: undefined });
  });
  return () => {
    natives.forEach(([owner, name], index) => {
      const descriptor = saved[index];
      if (descriptor) Object.defineProperty(owner, name, descriptor);
    });
  };
}

export function withoutNatives<T>(run: () => T): T {
  const restore = removeNatives();
  try {
    return run();
  } finally {
    restore();
  }
}

/**
 * Rows for `describe.each`, for running tests with and without the built-in codecs. Each row has a
 * label, and a function that runs a callback in that mode.
 */
export const codecPaths: [string, <T>(run: () => T) => T][] = [
  ["native paths on", <T>(run: () => T): T => run()],
  ["native paths off", withoutNatives],
];
