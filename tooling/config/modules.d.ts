/** The `events` package, which has no types of its own. */
declare module "events/events.js" {
  import { EventEmitter } from "node:events";
  export default EventEmitter;
}

/** hash-wasm's files of one algorithm each, which have no types of their own. */
declare module "hash-wasm/dist/sha1.umd.min.js" {
  const sha1: Pick<typeof import("hash-wasm"), "createSHA1">;
  export default sha1;
}

declare module "hash-wasm/dist/sha256.umd.min.js" {
  const sha256: Pick<typeof import("hash-wasm"), "createSHA256">;
  export default sha256;
}
