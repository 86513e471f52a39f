import { fstatSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The system gives out the lowest free number, and a test's process has a few dozen in use. */
const HIGHEST_DESCRIPTOR = 255;

/** This process's descriptors on files that are in `folder`, or that have been removed. */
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
