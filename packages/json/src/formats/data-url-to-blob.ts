import { fromDataUrl } from "@isobase/buffer";
import type { PlatformBlob } from "@isobase/io/internal";

/** A data URL as a Blob of its media type. It is made for `parse`'s `readDataUrl` option. */
export function dataUrlToBlob(url: string): PlatformBlob {
  const { bytes, mediaType } = fromDataUrl(url);
  return new Blob([bytes], { type: mediaType });
}
