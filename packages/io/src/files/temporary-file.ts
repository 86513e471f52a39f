import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ignoring } from "./system-errors";

/**
 * The codes with which `fsync` says that it is not available, as opposed to a failure to write.
 * Node's permission model (`--permission`) disables it with ERR_ACCESS_DENIED. libuv turns Windows's
 * ERROR_INVALID_FUNCTION, from a volume that cannot flush, into EISDIR.
 */
const NO_FSYNC_CODES = ["EINVAL", "EISDIR", "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "ERR_ACCESS_DENIED"];

/** The paths of the temporary files that have been neither renamed nor removed. */
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) {
    try {
      fs.unlinkSync(path);
    } catch {
      // The file has just been renamed, or it cannot be removed. The process is exiting either way.
    }
  }
}

/**
 * Changes a file through its descriptor, which cannot be redirected to another file as a path can.
 * Node's permission model disables those calls, and allows the calls that take a path.
 */
async function byDescriptorOrPath(
  byDescriptor: () => Promise<void>,
  byPath: () => Promise<void>,
): Promise<void> {
  await byDescriptor().catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_ACCESS_DENIED") throw error;
    return byPath();
  });
}

/** A new file that is removed when the process exits, unless it has been renamed by then. */
export class TemporaryFile {
  readonly path: string;
  private readonly descriptor: number;
  private closing: Promise<void> | undefined;

  constructor(folder: string, mode: number) {
    this.path = join(folder, `.isobase-${randomUUID()}.tmp`);
    // An asynchronous `open` runs on another thread, and could create the file after the `exit`
    // listener has already run.
    this.descriptor = fs.openSync(this.path, "wx", mode);
    if (unfinished.size === 0) process.on("exit", removeUnfinished);
    unfinished.add(this.path);
  }

  async append(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length;) {
      at += await new Promise<number>((resolve, reject) => {
        fs.write(this.descriptor, bytes, at, bytes.length - at, null, (error, count) =>
          error ? reject(error) : resolve(count),
        );
      });
    }
  }

  /** Sets the owner and the group. An id of -1 leaves that one as it is. */
  setOwner(uid: number, gid: number): Promise<void> {
    return byDescriptorOrPath(
      () => promisify(fs.fchown)(this.descriptor, uid, gid),
      () => fs.promises.chown(this.path, uid, gid),
    );
  }

  stat(): Promise<fs.Stats> {
    return promisify(fs.fstat)(this.descriptor);
  }

  setMode(mode: number): Promise<void> {
    return byDescriptorOrPath(
      () => promisify(fs.fchmod)(this.descriptor, mode),
      () => fs.promises.chmod(this.path, mode),
    );
  }

  /** Flushes the file to the disk, if the system can do that, and closes the file. */
  async finish(): Promise<void> {
    await promisify(fs.fsync)(this.descriptor).catch(ignoring(...NO_FSYNC_CODES));
    await this.close();
  }

  async renameTo(target: string): Promise<void> {
    await fs.promises.rename(this.path, target);
    this.forget();
  }

  /**
   * Removes the file, unless it was renamed. This never throws, so it cannot hide an earlier error.
   */
  async discard(): Promise<void> {
    if (!unfinished.has(this.path)) return;
    await this.close().catch(() => {});
    await fs.promises.unlink(this.path).catch(() => {});
    this.forget();
  }

  private close(): Promise<void> {
    return (this.closing ??= promisify(fs.close)(this.descriptor));
  }

  private forget(): void {
    unfinished.delete(this.path);
    if (unfinished.size === 0) process.off("exit", removeUnfinished);
  }
}
