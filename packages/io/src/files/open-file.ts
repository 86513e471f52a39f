import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { absolutePath } from "./absolute-path";
import { DiskBlob } from "./disk-blob";
import type { FileSnapshot } from "./read-range";

/** The options of {@link openFile}. */
export interface OpenFileOptions {
  /**
   * The media type, such as `"text/plain"`, to report as the file's `type`. The default is `""`.
   */
  type?: string | undefined;
}

/**
 * A file on disk, as {@link openFile} returns it. It has the members of a File, but is not the
 * platform's File.
 *
 * @example
 * ```ts
 * import { openFile, saveFile } from "@isobase/io";
 *
 * await saveFile("note.txt", "Hello");
 * const { name, size } = await openFile("note.txt");
 * [name, size]; // => ["note.txt", 5]
 * ```
 */
export class DiskFile extends DiskBlob {
  /** The file's name, without its folder. */
  readonly name: string;
  /** When the file was last modified, in milliseconds since the start of 1970 in UTC. */
  readonly lastModified: number;

  constructor(file: FileSnapshot, type: string) {
    super(file, 0, file.size, type);
    this.name = basename(file.path);
    this.lastModified = Math.trunc(file.mtimeMs);
  }

  override get [Symbol.toStringTag](): string {
    return "File";
  }
}

/**
 * Opens a file as a File-like value, which `hashFile`, `readJsonLines`, `packStream` and `unpack`
 * accept. No content is read until you ask for it, and there is nothing to close. Files of 4 GiB
 * and more work, unlike with `fs.openAsBlob` before Node 26.14.
 *
 * Like a browser's File, the value is for a file that is not changing. Reading it throws a
 * `NotReadableError` if the file has changed since this call. A read that has already begun
 * finishes even if the file is replaced or removed. To read a growing log, or a file that is being
 * saved over, use `fs.createReadStream`.
 *
 * @param path A path or a `file:` URL.
 * @throws TypeError if the path is not a regular file.
 * @throws The error of the file system, such as ENOENT if the file does not exist.
 * @example
 * ```ts
 * import { openFile, saveFile } from "@isobase/io";
 *
 * await saveFile("letters.txt", "abcdef");
 * const file = await openFile("letters.txt");
 * file.size; // => 6
 * await file.slice(0, 3).text(); // => "abc"
 * ```
 */
export async function openFile(
  path: string | { readonly href: string },
  options: OpenFileOptions = {},
): Promise<DiskFile> {
  const absolute = absolutePath(path);
  const stats = await stat(absolute);
  if (!stats.isFile()) throw new TypeError(`Cannot open ${absolute}: it is not a regular file`);
  return new DiskFile(
    { path: absolute, size: stats.size, mtimeMs: stats.mtimeMs, ino: stats.ino },
    options.type ?? "",
  );
}
