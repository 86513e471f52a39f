import { fromDataUrl } from "@isobase/buffer";
import type { PlatformBlob } from "@isobase/io/internal";

/**
 * Converts a data URL to a Blob whose `type` is the URL's media type. Pass this function as the
 * `readDataUrl` option of `parse`.
 *
 * @throws SyntaxError if `url` is not a valid data URL.
 * @example
 * ```ts
 * import { dataUrlToBlob, parse } from "@isobase/json";
 *
 * const text = '{"note":"data:text/plain;base64,aGk="}';
 * const { note } = parse(text, { format: "data-url", readDataUrl: dataUrlToBlob });
 * await note.text(); // => "hi"
 * ```
 */
export function dataUrlToBlob(url: string): PlatformBlob {
  const { bytes, mediaType } = fromDataUrl(url);
  return new Blob([bytes], { type: mediaType });
}
