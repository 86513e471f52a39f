import { promises } from "node:fs";
import { saveFile } from "@isobase/json/node";

/**
 * The file system that snapshots are written to. Written in place, a kill could leave half of one, and
 * the note would never open again.
 */
export const wholeFiles = {
  promises: {
    ...promises,
    writeFile: (path: string, content: string | Uint8Array) => saveFile(path, content),
  },
};
