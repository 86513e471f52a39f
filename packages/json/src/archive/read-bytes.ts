import type { Bytes } from "@isobase/buffer";

export async function readBytes(blob: Blob): Promise<Bytes> {
  return new Uint8Array(
    await ((blob as Partial<Blob>).arrayBuffer?.() ?? readWithFileReader(blob)),
  );
}

/** jsdom's Blobs have no `arrayBuffer`. */
function readWithFileReader(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
