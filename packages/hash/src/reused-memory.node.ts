import type * as Portable from "./reused-memory";

/** Node's stream copies a Blob in memory whole, however it is read. */
export const withReusedMemory: typeof Portable.withReusedMemory = (blob) => blob;
