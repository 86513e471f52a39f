/** Blob refuses shared and resizable memory. */
export function toBlobPart(bytes: Uint8Array): BlobPart {
  const isPlainMemory = bytes.buffer instanceof ArrayBuffer && !bytes.buffer.resizable;
  return isPlainMemory ? (bytes as BlobPart) : bytes.slice();
}
