/**
 * Hashing in plain JavaScript, which is our slowest work, takes about 10 ms for this many bytes.
 */
export const MAX_PIECE_BYTES = 1_048_576;

/**
 * Cuts `bytes` into views, each small enough to process without blocking the event loop for long.
 */
export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array, void, undefined> {
  for (let at = 0; at < bytes.length; at += MAX_PIECE_BYTES) {
    yield bytes.subarray(at, at + MAX_PIECE_BYTES);
  }
}
