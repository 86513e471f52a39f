// The WebAssembly and JavaScript implementations are loaded with `import()`, so that a page
// downloads one only when `crypto.subtle` cannot do the work.

import type { HashAlgorithm, RunningDigest } from "./types";

/**
 * A global that Next.js sets to a string in its Edge Runtime. Next.js fails the build if code for
 * that runtime could compile WebAssembly, so the code below that does is inside a check of this
 * global. See tooling/runtimes/test/next.test.ts.
 */
declare const EdgeRuntime: unknown;

/** The smallest valid WebAssembly module: the magic number and the version. */
const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];

export async function loadPlainDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  const { startPlainDigest } = await import("./plain-digest");
  return startPlainDigest(algorithm);
}

async function loadWasmDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  // Keep this exact `if`. Next.js removes such a block from an edge build, but would not remove
  // code that follows an early return.
  if (typeof EdgeRuntime !== "string") {
    // Hermes has no WebAssembly, and Cloudflare Workers and a Content Security Policy can forbid
    // compiling it. Compiling an empty module first finds that out before hash-wasm is downloaded.
    // See tooling/runtimes/test/hashing.test.ts.
    await WebAssembly.compile(Uint8Array.from(EMPTY_MODULE));
    const { startWasmDigest } = await import("./wasm-digest");
    return startWasmDigest(algorithm);
  }
  throw new Error("The Edge Runtime compiles no WebAssembly");
}

export function loadFastestDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  return loadWasmDigest(algorithm).catch(() => loadPlainDigest(algorithm));
}
