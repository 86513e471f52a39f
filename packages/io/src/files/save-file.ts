import type { AbortOptions } from "@isobase/core";
import { checkSafeInteger, throwIfAborted, typeName } from "@isobase/core/internal";
import { type ByteSource, isByteSource, readBytes } from "../reading/byte-source";
import { absolutePath } from "./absolute-path";
import { replaceFile } from "./replace-file";
import { checkDestination, textEncoder } from "./write-file-options";

/** The options of {@link saveFile}. */
export interface SaveFileOptions extends AbortOptions {
  /**
   * The file's permission bits, such as `0o600`. The umask does not apply to them, and only the
   * owner can read the content while it is being written. By default a file that exists keeps its
   * mode, and a new file gets `0o666` less the umask. On Windows a mode does not keep other users
   * out.
   */
  mode?: number | undefined;
}

/**
 * Saves content to a file atomically, and flushes it to the disk. Even after a failure or a crash,
 * the file has either its old content or all of the new content. If several saves to one file
 * overlap, the save that was called last wins, even if it finishes first. A save that fails does
 * not count.
 *
 * A value that `openFile` or `unpack` returned for the old file cannot start a new read after the
 * save. Open the file again.
 *
 * @param path A path or a `file:` URL. Its folder must exist. A symbolic link is followed.
 * @param content Bytes, a Blob, a stream or a string. Strings are saved as UTF-8. The content may
 * be read from the file that it replaces.
 * @throws TypeError if `path` is not a regular file, if `content` has another type or is a stream
 * that was already read, or if an option of `fs.writeFile` or `fs.createWriteStream`, such as
 * `flags` or `encoding`, would change the result.
 * @throws SyntaxError if a string has a lone surrogate, which UTF-8 cannot hold.
 * @throws The error of the stream or of the file system, or the signal's `reason` if it is aborted.
 * @example
 * ```ts
 * import { openFile, saveFile } from "@isobase/io";
 *
 * await saveFile("greeting.txt", new Blob(["Hello"]).stream());
 * await (await openFile("greeting.txt")).text(); // => "Hello"
 * ```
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
  checkDestination(action, options);
  const encode = textEncoder(action, options);
  const source = typeof content === "string" ? encode(content) : content;
  if (!isByteSource(source)) {
    throw new TypeError(
      `Cannot ${action}: expected a stream, a Blob, bytes or a string, got ${typeName(content)}`,
    );
  }

  const bytes = readBytes(action, source, signal, encode);
  try {
    throwIfAborted(signal);
    await replaceFile(absolute, { action, content: bytes, mode, signal });
  } catch (error) {
    await bytes.return(error);
    throw error;
  }
}
