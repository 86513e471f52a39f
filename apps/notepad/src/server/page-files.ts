import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

const MEDIA_TYPES: Record<string, string | undefined> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".map": "application/json",
};

export interface Content {
  type: string;
  body: string | Uint8Array;
}

/** Reads the built files, by URL path. `index.html` is also at `/`, and `notes.html` at `/notes`. */
export function readPageFiles(folder: string): Map<string, Content> {
  const files = new Map<string, Content>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const type = MEDIA_TYPES[extname(name)];
    if (!type) continue;
    const path = `/${name.replaceAll("\\", "/")}`;
    const content = { type, body: readFileSync(join(folder, name)) };
    files.set(path, content).set(path.replace(/(index)?\.html$/, ""), content);
  }
  return files;
}
