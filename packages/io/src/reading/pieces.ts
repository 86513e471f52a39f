/** The slowest work on this much, hashing in plain code, takes about 10 ms. */
export const MAX_PIECE_BYTES = 1_048_576;

/** Views of `bytes`, each small enough to be worked on between two turns of the event loop. */
export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array, void, undefined> {
  for (let at = 0; at < bytes.length; at += MAX_PIECE_BYTES) {
    yield bytes.subarray(at, at + MAX_PIECE_BYTES);
  }
}
