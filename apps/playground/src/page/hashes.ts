import { hashFile } from "@isobase/hash";
import { byId, count, onFiles } from "./dom";
import { type TaskOptions, taskRunner } from "./tasks";

const digest = byId("hash-digest");

async function hash(file: File, options: TaskOptions): Promise<string> {
  digest.textContent = "";
  digest.textContent = await hashFile(file, { algorithm: "SHA-256", ...options });
  return `${file.name} (${count(file.size, "byte")}) has this SHA-256`;
}

export function startHashPanel(): void {
  const run = taskRunner(byId("hash-task"), byId("hash-status"));
  onFiles(byId("hash-drop"), ([file]) => void run(file.name, (options) => hash(file, options)));
}
