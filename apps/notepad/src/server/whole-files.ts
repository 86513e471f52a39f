import { randomUUID } from "node:crypto";
import { promises as files } from "node:fs";
import { basename, dirname, join } from "node:path";

/**
 * Tinylicious writes its snapshots in place, where a kill could leave half of one, and the note would
 * never open again. This makes each file that the process writes appear whole or not at all.
 */
export function writeFilesWhole(): void {
  const { writeFile, rename } = files;
  files.writeFile = async (target, content, options) => {
    const path = target as string;
    const draft = join(dirname(path), `.${basename(path)}.${randomUUID()}`);
    const settings = typeof options === "string" ? { encoding: options } : options;
    await writeFile(draft, content, { ...settings, flush: true });
    await rename(draft, path);
  };
}
