import { promises } from "node:fs";
import { saveFile } from "@isobase/json/node";

/**
 * The file system for Fluid's snapshots, with a `writeFile` that replaces a file atomically. With Node's
 * own, killing the server could leave half of a snapshot, and that note would never open again.
 */
export const atomicFs = {
  promises: {
    ...promises,
    writeFile: (path: string, content: string | Uint8Array) => saveFile(path, content),
  },
};
