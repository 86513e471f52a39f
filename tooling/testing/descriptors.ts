import { fstatSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * The highest file descriptor to check. The system always assigns the lowest free number, and a
 * test process has only a few dozen descriptors open.
 */
const HIGHEST_DESCRIPTOR = 255;

/**
 * Returns this process's open descriptors for files in `folder`, and for files that have been
 * deleted.
 */
export function descriptorsIn(folder: string): number[] {
  const inodes = readdirSync(folder).map(
    (name) => statSync(join(folder, name), { bigint: true }).ino,
  );
  return Array.from({ length: HIGHEST_DESCRIPTOR - 2 }, (_, index) => index + 3).filter(
    (descriptor) => {
      try {
        const stats = fstatSync(descriptor, { bigint: true });
        return stats.isFile() && (stats.nlink === 0n || inodes.includes(stats.ino));
      } catch {
        return false;
      }
    },
  );
}
