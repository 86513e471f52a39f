import type * as Portable from "./reused-memory";

/**
 * Returns the Blob unchanged. Node's `blob.stream()` copies an in-memory Blob whole, whichever
 * reader is used, so reusing a buffer would save nothing.
 */
export const withReusedMemory: typeof Portable.withReusedMemory = (blob) => blob;
