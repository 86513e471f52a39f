import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ignoring } from "./system-errors";

/** The paths of those that have been neither renamed nor removed. */
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) {
    try {
      fs.unlinkSync(path);
    } catch {
      // It has just been renamed, or nothing more can be done.
    }
  }
}

/** A new file that is gone when the process exits, unless it has been renamed by then. */
export class TemporaryFile {
  readonly path: string;
  private readonly descriptor: number;
  private closing: Promise<void> | undefined;

  constructor(folder: string, mode: number) {
    this.path = join(folder, `.isobase-${randomUUID()}.tmp`);
    // Another thread could still be making it after the process has tidied up to exit.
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

  /** Only root may give a file away. Anyone else can at most keep its group. */
  async tryToGiveTo({ uid, gid }: fs.Stats): Promise<void> {
    const chown = promisify(fs.fchown);
    await chown(this.descriptor, uid, gid)
      .catch(() => chown(this.descriptor, -1, gid))
      .catch(ignoring("EPERM", "EINVAL", "ENOTSUP"));
  }

  setMode(mode: number): Promise<void> {
    return promisify(fs.fchmod)(this.descriptor, mode);
  }

  /** Puts it on the disk, and closes it. */
  async finish(): Promise<void> {
    await promisify(fs.fsync)(this.descriptor);
    await this.close();
  }

  async renameTo(target: string): Promise<void> {
    await fs.promises.rename(this.path, target);
    this.forget();
  }

  /** Removes it, unless it has been renamed. This never fails, since there may be an error to report. */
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
