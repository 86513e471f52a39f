// Only those who need a digest of our own download one.

import type { HashAlgorithm, RunningDigest } from "./types";

/** Next.js defines it for its Edge Runtime, and refuses a build in which code there could compile. */
declare const EdgeRuntime: unknown;

/** The magic number and the version, which make a module with nothing in it. */
const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];

export async function loadPlainDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  const { startPlainDigest } = await import("./plain-digest");
  return startPlainDigest(algorithm);
}

async function loadWasmDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  // Only a block of this very form is dropped from such a build.
  if (typeof EdgeRuntime !== "string") {
    // Hermes has no WebAssembly, and Workers and a page's policy refuse to compile it. Trying first
    // spares them the download.
    await WebAssembly.compile(Uint8Array.from(EMPTY_MODULE));
    const { startWasmDigest } = await import("./wasm-digest");
    return startWasmDigest(algorithm);
  }
  throw new Error("The Edge Runtime compiles no WebAssembly");
}

export function loadFastestDigest(algorithm: HashAlgorithm): Promise<RunningDigest> {
  return loadWasmDigest(algorithm).catch(() => loadPlainDigest(algorithm));
}
