import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { absolutePath } from "./absolute-path";
import { DiskBlob } from "./disk-blob";
import type { FileSnapshot } from "./read-range";

/** The options of {@link openFile}. */
export interface OpenFileOptions {
  /** The media type. None by default. */
  type?: string | undefined;
}

/** A file on disk, with the members of a File. */
export class DiskFile extends DiskBlob {
  /** The last part of its path. */
  readonly name: string;
  /** In milliseconds since 1970. */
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
 * A file as a lazy, File-like value, for `packStream`, `unpack`, `readJsonLines` and `hashFile`. Its
 * size and slices are right at any size, where those of `fs.openAsBlob` go wrong past 4 GiB. It needs
 * no closing. A read that has begun finishes, also if the file is replaced or removed meanwhile.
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
