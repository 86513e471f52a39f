import { encodeUtf8 } from "@isobase/buffer";
import type { AbortOptions } from "@isobase/core";
import { checkSafeInteger, throwIfAborted, typeName } from "@isobase/core/internal";
import { type ByteSource, isByteSource, readBytes } from "../reading/byte-source";
import { absolutePath } from "./absolute-path";
import { replaceFile } from "./replace-file";

/** The options of {@link saveFile}. */
export interface SaveFileOptions extends AbortOptions {
  /**
   * The file's permissions, such as `0o600`, whatever the umask or the old file's. Until it is whole,
   * only its owner can read it. By default an old file keeps its own.
   */
  mode?: number | undefined;
}

/**
 * Saves bytes, a Blob, a stream, or a string as UTF-8. Whatever happens, the path holds the old content
 * or a whole new one, so `content` may be read from the very file that it replaces. Of saves to one
 * file, the last call that succeeds wins. A symbolic link is followed.
 *
 * Values that `openFile` or `unpack` gave from the old file go stale: open it again.
 */
export async function saveFile(
  path: string | { readonly href: string },
  content: ByteSource | AsyncIterable<unknown> | string,
  options: SaveFileOptions = {},
): Promise<void> {
  const { signal, mode } = options;
  const absolute = absolutePath(path);
  const action = `save ${absolute}`;
  if (mode !== undefined) checkSafeInteger(action, "mode", mode, 0);
  const source = typeof content === "string" ? encodeUtf8(content) : content;
  if (!isByteSource(source)) {
    throw new TypeError(
      `Cannot ${action}: expected a stream, a Blob, bytes or a string, got ${typeName(content)}`,
    );
  }

  const bytes = readBytes(action, source, signal);
  try {
    throwIfAborted(signal);
    await replaceFile(absolute, { action, content: bytes, mode, signal });
  } catch (error) {
    await bytes.return(error);
    throw error;
  }
}
