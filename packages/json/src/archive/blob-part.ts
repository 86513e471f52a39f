/**
 * Copies bytes that are in shared or resizable memory, which the Blob constructor does not accept.
 */
export function toBlobPart(bytes: Uint8Array): BlobPart {
  const isPlainMemory = bytes.buffer instanceof ArrayBuffer && !bytes.buffer.resizable;
  return isPlainMemory ? (bytes as BlobPart) : bytes.slice();
}
