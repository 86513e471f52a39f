const NATIVES: [owner: object, name: string][] = [
  [Uint8Array, "fromBase64"],
  [Uint8Array, "fromHex"],
  [Uint8Array.prototype, "toBase64"],
  [Uint8Array.prototype, "toHex"],
  [String.prototype, "isWellFormed"],
  [globalThis, "TextDecoder"],
  [globalThis, "TextEncoder"],
];

/** Takes away the codecs that React Native may lack, and returns a function that restores them. */
export function removeNatives(names = /./): () => void {
  const natives = NATIVES.filter(([, name]) => names.test(name));
  const saved = natives.map(([owner, name]) => Object.getOwnPropertyDescriptor(owner, name));
  // Deleting a built-in's method would put V8 on a slow path for all its others.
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

/** Rows for `describe.each`: a label, and a wrapper that runs a callback on that path. */
export const codecPaths: [string, <T>(run: () => T) => T][] = [
  ["native paths on", <T>(run: () => T): T => run()],
  ["native paths off", withoutNatives],
];
